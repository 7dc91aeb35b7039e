module consumer {
    requires io.usim4j.eap;
    requires io.usim4j.http;
    requires io.usim4j.modem;
    requires io.usim4j.pcsc;
    requires io.usim4j.testing;
}
