package io.usim4j.network;

import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coded;
import io.usim4j.files.fiveg.Dnn;
import io.usim4j.files.fiveg.Route;
import io.usim4j.files.fiveg.Slice;
import io.usim4j.files.fiveg.SteeringRule;
import io.usim4j.files.fiveg.TrafficComponent;
import io.usim4j.files.fiveg.TrafficComponent.Fqdn;
import io.usim4j.files.fiveg.TrafficComponent.Ipv4;
import io.usim4j.files.fiveg.TrafficComponent.Ipv6;
import io.usim4j.files.fiveg.TrafficComponent.Kind;
import io.usim4j.files.fiveg.TrafficComponent.Other;
import io.usim4j.files.fiveg.TrafficComponent.Port;
import io.usim4j.files.fiveg.TrafficComponent.Protocol;
import io.usim4j.files.fiveg.UrspRule;
import io.usim4j.files.network.GprsTimer;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rules are given in the bytes of TS 24.526 5.2. */
class RoutePolicyTest {
    private static final TrafficComponent[] TRAFFIC = {
        new Dnn("IMS"),
        new TrafficComponent.OsApp(Bytes.filled(16, 0x11), Bytes.of(0x41)),
        Ipv4.of("192.0.2.77"),
        Ipv6.of("2001:db8:80::1"),
        new Protocol(6),
        new Port(443),
        new Fqdn("A.Test."),
        new TrafficComponent.Capabilities(List.of(1)),
        new Other(Coded.of(Kind.TRAFFIC_CLASS), Bytes.of(0xB9, 0xFF)),
        new Other(Coded.of(Kind.MAC_ADDRESS), Bytes.fromHex("020000000080")),
        new Other(Coded.of(Kind.PIN_ID), Bytes.of(7))
    };

    private static String lv2(String hex) {
        return "%04X%s".formatted(Bytes.fromHex(hex).length(), hex);
    }

    /** Each route is its precedence, and its components. */
    private static String rule(int precedence, String traffic, String... routes) {
        String list = Stream.of(routes)
                .map(route -> lv2(route.substring(0, 2) + lv2(route.substring(2))))
                .collect(Collectors.joining());
        return lv2("%02X".formatted(precedence) + lv2(traffic) + lv2(list));
    }

    private static RoutePolicy policy(String... rules) {
        return new RoutePolicy(UrspRule.LIST.decode(Bytes.fromHex(String.join("", rules))));
    }

    private static List<Integer> slices(List<Route> routes) {
        return routes.stream()
                .flatMap(route -> route.all(Slice.class).stream())
                .map(Slice::sst)
                .toList();
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource({
        "8804 03696D73, true, a DNN in the other case",
        "8804 03696D74, false, another DNN",
        "8804 03696D74 8804 03696D73, true, one of a type is enough",
        "8804 03696D73 3011, false, every type must match",
        "08 11111111111111111111111111111111 0141, true, an application on its system",
        "08 22111111111111111111111111111111 0141, false, an application on another system",
        "A0 0141, true, an application on any system",
        "10 C0000240 FFFFFFC0, true, inside the mask",
        "10 C0000200 FFFFFFC0, false, outside the mask",
        "21 20010DB8000000000000000000000000 28, true, inside the prefix",
        "21 20010DB8000000000000000000000000 29, false, outside the prefix",
        "51 01BB 01BB, true, the ends of a port range",
        "51 01BC FFFF, false, above the port",
        "5001BB 510000FFFF, false, a port and a range contradict",
        "52 0D C0000200FFFFFF00 06 01BB, true, a tuple",
        "52 0C 11 01BB, false, a tuple with another protocol",
        "52 18 01BB 0000FFFF, false, a tuple with a port and a range",
        "52 00, false, an empty tuple",
        "90 02 0801, true, one capability",
        "90 01 08, false, another capability",
        "91 07 0161 0474657374, true, a name",
        "92 07 5C2E7465737424, true, a pattern",
        "92 02 5E62, false, another pattern",
        "70 B8FC, true, a traffic class under its mask",
        "70 B8FF, false, another traffic class",
        "A1 020000000000 020000000080, true, a range of MAC addresses",
        "A1 020000000081 0200000000FF, false, another range",
        "87 0800, false, nothing is known of the Ethertype",
        "A2 0107 3011, true, a PIN ID stands alone",
        "3006 7E, false, an unknown component",
        "01 3006, false, match-all among others"
    })
    void aDescriptorMatchesOrNot(String descriptor, boolean matches, String name) {
        assertThat(policy(rule(1, descriptor, "01 020101")).routesFor(TRAFFIC)).hasSize(matches ? 1 : 0);
    }

    @Test
    void rulesAndRoutesGoByPrecedenceAndTheDefaultOnlyIfNoneMatches() {
        RoutePolicy policy = policy(
                rule(0, "01", "01 020109"),
                rule(200, "3006", "02 020104", "01 020103"),
                rule(5, "5001BB", "FF 020102", "00 020101"),
                rule(1, "3011", "01 020108 7F"));

        assertThat(slices(policy.routesFor(TRAFFIC))).containsExactly(1, 2, 3, 4);
        assertThat(slices(policy.routesFor(new Port(80)))).containsExactly(9);
        assertThat(slices(policy.routesFor(new Protocol(17)))).containsExactly(9);
    }

    @Test
    void aRedundantSessionOverNon3gppAccessIsSkipped() {
        RoutePolicy policy = policy(rule(1, "01", "01 020101 8201 1002", "02 020102 8300 11", "03 020103 8201 1001"));

        assertThat(slices(policy.routesFor())).containsExactly(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ^[[:alpha:]]+[[:digit:]]{2}\\.example$ ; WWW42.example ; true
            ^[]a-]+$                               ; a-]           ; true
            ^[^.]*$                                ; a.b           ; false
            (a                                     ; a             ; false
            a)                                     ; a             ; false
            *a                                     ; a             ; false
            a{3,2}                                 ; aaa           ; false
            [[:vowel:]]                            ; a             ; false
            ^((((a*)*)*){200}){200}b$              ; aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa ; false
            """)
    void patternsArePosixOnes(String expression, String name, boolean found) {
        assertThat(PosixPattern.isFound(expression, name)).isEqualTo(found);
    }

    @Test
    void patternsAgreeWithTheJdksWhereBothHaveThem() {
        Random random = new Random(24526);
        int found = 0;
        for (int i = 0; i < 1000; i++) {
            String expression = "^" + expression(random, 2) + "$";
            String name = random.ints(random.nextInt(5), 0, 3)
                    .mapToObj(n -> "ab.".substring(n, n + 1))
                    .collect(Collectors.joining());
            boolean expected = Pattern.compile(expression).matcher(name).find();
            assertThat(PosixPattern.isFound(expression, name))
                    .as("%s in %s", expression, name)
                    .isEqualTo(expected);
            found += expected ? 1 : 0;
        }
        assertThat(found).isBetween(100, 900);
    }

    private static String expression(Random random, int depth) {
        StringBuilder text = new StringBuilder();
        for (int parts = 1 + random.nextInt(2); parts > 0; parts--) {
            text.append(
                            depth > 0 && random.nextInt(3) == 0
                                    ? "(" + expression(random, depth - 1) + "|" + expression(random, depth - 1) + ")"
                                    : List.of("a", "b", ".", "\\.", "[ab]", "[^a]")
                                            .get(random.nextInt(6)))
                    .append(List.of("", "", "*", "+", "?", "{2}", "{1,2}", "{2,}")
                            .get(random.nextInt(8)));
        }
        return text.toString();
    }

    @Test
    void steeringTakesTheLongestSpecificRuleBeforeMatchAll() {
        // ims: none; SST 1: two minutes; SST 2 with SD 1: for ever; all others: five minutes.
        Steering steering = new Steering(
                SteeringRule.LIST.decode(Bytes.fromHex("8015 06200103696D73 03220201 06E00302000001 0225FF")));

        assertThat(steering.timerFor("IMS", Slice.of(3))).isEmpty();
        assertThat(steering.timerFor("ims", Slice.of(1, 7)).flatMap(GprsTimer::duration))
                .contains(Duration.ofMinutes(2));
        assertThat(steering.timerFor("ims", Slice.of(2, 1)).orElseThrow().duration())
                .isEmpty();
        assertThat(steering.timerFor("web", Slice.of(2, 2)).flatMap(GprsTimer::duration))
                .contains(Duration.ofMinutes(5));
    }
}
