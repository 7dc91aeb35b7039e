package io.usim4j.phonebook;

import io.usim4j.codec.Bytes;

/** A record that is to be replaced. A change is planned as a list of these before the first is sent. */
record Write(Table table, int number, Bytes record) {
    static Write blank(Table table, int number) {
        return new Write(table, number, table.blank());
    }

    void send() {
        table.write(number, record);
    }
}
