package io.usim4j.calls;

/**
 * Where a vehicle's terminal calls to test eCall and to have it reconfigured (TS 31.102 5.3.40). Each is a number or a
 * URI.
 *
 * @param only whether the terminal may make no other calls
 * @param test where a test call goes
 * @param reconfiguration where a reconfiguration call goes
 */
public record ECall(boolean only, String test, String reconfiguration) {}
