module consumer {
    requires io.usim4j.http;
    requires io.usim4j.modem;
    requires io.usim4j.pcsc;
    requires io.usim4j.testkit;
}
