package io.usim4j.files.content;

/** The services that EF_EST switches on and off, with its own numbers (TS 31.102 4.2.47). */
public enum EstService implements CardService {
    FDN(1, "Fixed Dialling Numbers (FDN)"),
    BDN(2, "Barred Dialling Numbers (BDN)"),
    ACL(3, "APN Control List (ACL)");

    private final int number;
    private final String title;

    EstService(int number, String title) {
        this.number = number;
        this.title = title;
    }

    @Override
    public int number() {
        return number;
    }

    @Override
    public String title() {
        return title;
    }
}
