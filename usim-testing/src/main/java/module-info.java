/** Joins the test kit to the library. Start at {@link io.usim4j.testing.InProcess}. */
module io.usim4j.testing {
    requires transitive io.usim4j.core;
    requires transitive io.usim4j.testkit;
    requires static org.jspecify;

    exports io.usim4j.testing;
}
