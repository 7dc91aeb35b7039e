/** GBA over HTTP. Start at {@link io.usim4j.http.HttpBsf} and {@link io.usim4j.http.NafClient}. */
module io.usim4j.http {
    requires transitive io.usim4j.core;
    requires static org.jspecify;
    requires java.xml;
    requires org.slf4j;

    exports io.usim4j.http;
}
