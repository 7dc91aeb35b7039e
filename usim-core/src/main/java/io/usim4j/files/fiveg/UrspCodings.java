package io.usim4j.files.fiveg;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.coded;
import static io.usim4j.files.coding.Codings.ipv4;
import static io.usim4j.files.coding.Codings.ipv6;
import static io.usim4j.files.coding.Codings.labels;
import static io.usim4j.files.coding.Codings.u16;
import static io.usim4j.files.coding.Codings.u32;
import static io.usim4j.files.coding.Codings.u8;
import static io.usim4j.files.coding.Codings.utf8;
import static io.usim4j.files.coding.Layouts.choice;
import static io.usim4j.files.coding.Layouts.counted;
import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.list;
import static io.usim4j.files.coding.Layouts.lv;
import static io.usim4j.files.coding.Layouts.lv2;
import static io.usim4j.files.coding.Layouts.otherwise;
import static io.usim4j.files.coding.Layouts.when;
import static io.usim4j.files.internal.NetworkCodings.ifPresent;

import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coded;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.fiveg.RouteComponent.PreferredAccess;
import io.usim4j.files.fiveg.RouteComponent.SessionType;
import io.usim4j.files.fiveg.RouteComponent.SscMode;
import io.usim4j.files.fiveg.RouteComponent.TimeWindow;
import io.usim4j.files.fiveg.TrafficComponent.App;
import io.usim4j.files.fiveg.TrafficComponent.Capabilities;
import io.usim4j.files.fiveg.TrafficComponent.Fqdn;
import io.usim4j.files.fiveg.TrafficComponent.FqdnPattern;
import io.usim4j.files.fiveg.TrafficComponent.IpTuple;
import io.usim4j.files.fiveg.TrafficComponent.Ipv4;
import io.usim4j.files.fiveg.TrafficComponent.Ipv6;
import io.usim4j.files.fiveg.TrafficComponent.MatchAll;
import io.usim4j.files.fiveg.TrafficComponent.OsApp;
import io.usim4j.files.fiveg.TrafficComponent.Port;
import io.usim4j.files.fiveg.TrafficComponent.PortRange;
import io.usim4j.files.fiveg.TrafficComponent.Protocol;

/**
 * The components of TS 24.526 table 5.2.1. Each is a type and a value with no length, so after a type that is not known
 * the rest can only be kept as it is.
 */
final class UrspCodings {
    private static final Coding<Dnn> DNN = lv(labels()).map(Dnn::new, Dnn::name);
    private static final Coding<Protocol> PROTOCOL = u8().map(Protocol::new, Protocol::number);
    private static final Coding<Port> PORT = u16().map(Port::new, Port::number);

    private static final Coding<PortRange> PORTS = layout(f -> new PortRange(
            f.field("the first port", PortRange::first, u16()), f.field("the last port", PortRange::last, u16())));

    private static final Coding<Ipv4> IPV4 = layout(
            f -> new Ipv4(f.field("the address", Ipv4::address, ipv4()), f.field("the mask", Ipv4::mask, ipv4())));

    private static final Coding<Ipv6> IPV6 = layout(f -> new Ipv6(
            f.field("the address", Ipv6::address, ipv6()), f.field("the prefix length", Ipv6::prefixLength, u8())));

    private static final Coding<OsApp> OS_APP = layout(f ->
            new OsApp(f.field("the OS Id", OsApp::osId, bytes(16)), f.field("the App Id", OsApp::appId, lv(bytes()))));

    private static final Coding<IpTuple> TUPLE = layout(f -> {
        boolean ipv4 = f.flag(0x01, tuple -> tuple.ipv4().isPresent());
        boolean ipv6 = f.flag(0x02, tuple -> tuple.ipv6().isPresent());
        boolean protocol = f.flag(0x04, tuple -> tuple.protocol().isPresent());
        boolean port = f.flag(0x08, tuple -> tuple.port().isPresent());
        boolean ports = f.flag(0x10, tuple -> tuple.ports().isPresent());
        int reserved = f.otherBits(IpTuple::reserved);
        return new IpTuple(
                f.field("the IPv4 address", IpTuple::ipv4, ifPresent(ipv4, IPV4)),
                f.field("the IPv6 address", IpTuple::ipv6, ifPresent(ipv6, IPV6)),
                f.field("the protocol", IpTuple::protocol, ifPresent(protocol, PROTOCOL)),
                f.field("the port", IpTuple::port, ifPresent(port, PORT)),
                f.field("the ports", IpTuple::ports, ifPresent(ports, PORTS)),
                reserved);
    });

    private static final Coding<TrafficComponent.Other> OTHER_TRAFFIC = layout(f -> {
        Coded<TrafficComponent.Kind> kind =
                f.field("the kind", TrafficComponent.Other::kind, coded(TrafficComponent.Kind.class));
        Coding<Bytes> value = kind.meaning()
                .map(known -> known.length == 0 ? lv(bytes()) : bytes(known.length))
                .orElse(bytes());
        return new TrafficComponent.Other(kind, f.field("the value", TrafficComponent.Other::value, value));
    });

    static final Coding<TrafficComponent> TRAFFIC = choice(
            when(0x01, MatchAll.class, layout(f -> new MatchAll())),
            when(0x08, OsApp.class, OS_APP),
            when(0x10, Ipv4.class, IPV4),
            when(0x21, Ipv6.class, IPV6),
            when(0x30, Protocol.class, PROTOCOL),
            when(0x50, Port.class, PORT),
            when(0x51, PortRange.class, PORTS),
            when(0x52, IpTuple.class, TUPLE),
            when(0x88, Dnn.class, DNN),
            when(0x90, Capabilities.class, counted(u8()).map(Capabilities::new, Capabilities::identifiers)),
            when(0x91, Fqdn.class, lv(labels()).map(Fqdn::new, Fqdn::name)),
            when(0x92, FqdnPattern.class, lv(utf8()).map(FqdnPattern::new, FqdnPattern::expression)),
            when(0xA0, App.class, lv(bytes()).map(App::new, App::appId)),
            otherwise(TrafficComponent.Other.class, OTHER_TRAFFIC));

    private static final Coding<TimeWindow> WINDOW = layout(f -> new TimeWindow(
            f.field("the start", TimeWindow::start, u32()),
            f.field("the start's fraction", TimeWindow::startFraction, u32()),
            f.field("the stop", TimeWindow::stop, u32()),
            f.field("the stop's fraction", TimeWindow::stopFraction, u32())));

    private static final Coding<RouteComponent.Other> OTHER_ROUTE = layout(f -> {
        Coded<RouteComponent.Kind> kind =
                f.field("the kind", RouteComponent.Other::kind, coded(RouteComponent.Kind.class));
        Coding<Bytes> value = kind.meaning().map(UrspCodings::valueOf).orElse(bytes());
        return new RouteComponent.Other(kind, f.field("the value", RouteComponent.Other::value, value));
    });

    private static final Coding<RouteComponent> COMPONENT = choice(
            when(0x01, SscMode.class, u8().map(SscMode::new, SscMode::mode)),
            when(0x02, Slice.class, lv(Slice.CODING)),
            when(0x04, Dnn.class, DNN),
            when(0x08, SessionType.class, coded(RouteComponent.Pdu.class).map(SessionType::new, SessionType::pdu)),
            when(
                    0x10,
                    PreferredAccess.class,
                    coded(RouteComponent.Access.class).map(PreferredAccess::new, PreferredAccess::access)),
            when(0x80, TimeWindow.class, WINDOW),
            otherwise(RouteComponent.Other.class, OTHER_ROUTE));

    static final Coding<Route> ROUTE = layout(f -> new Route(
            f.field("the route's precedence", Route::precedence, u8()),
            f.field("the route's components", Route::components, lv2(list(COMPONENT)))));

    private UrspCodings() {}

    private static Coding<Bytes> valueOf(RouteComponent.Kind kind) {
        return switch (kind) {
            case LOCATION_CRITERIA -> lv(bytes());
            case SESSION_PAIR_ID, RSN -> bytes(1);
            default -> bytes(0);
        };
    }
}
