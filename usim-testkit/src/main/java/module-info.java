/** A software UICC and its network side, for testing terminals. It shares no code with the client. */
module io.usim4j.testkit {
    requires static org.jspecify;
    requires static org.junit.jupiter.api;
    requires com.google.gson;
    requires jdk.net;

    exports io.usim4j.testkit;
    exports io.usim4j.testkit.junit;
}
