package io.usim4j.nia;

import io.usim4j.error.UsimException;
import io.usim4j.files.CardFiles;
import io.usim4j.files.Listing;
import io.usim4j.files.Reading;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.content.AlertingCategory;
import io.usim4j.uicc.Application;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The texts that the card has for the categories with which a network announces incoming traffic. A call fails as those of
 * {@link CardFiles} do.
 */
public final class Alerting {
    private final CardFiles files;

    private Alerting(CardFiles files) {
        this.files = files;
    }

    /** The categories of this USIM. Nothing is sent until they are used. */
    public static Alerting of(Application application) {
        return new Alerting(CardFiles.of(application));
    }

    /** Whether EF_UST announces service 56. A card with the indexed MMS layout may mean that by it, and lack EF_NIA. */
    public boolean isAvailable() {
        return files.isAvailable(UsimFiles.NIA);
    }

    /**
     * The records that are not blank. A malformed one is among the problems.
     *
     * @throws UsimException if the service is off or EF_NIA cannot be read
     */
    public Listing<AlertingCategory> categories() {
        List<AlertingCategory> categories = new ArrayList<>();
        List<UsimException> problems = new ArrayList<>();
        for (Reading<AlertingCategory> record :
                files.tryRead(UsimFiles.NIA).orThrow().orElse(List.of())) {
            record.value().ifPresent(categories::add);
            record.failure().ifPresent(problems::add);
        }
        return Listing.of(categories, problems);
    }

    /** The text of the first record with this category byte. */
    public Optional<String> text(int category) {
        return categories().items().stream()
                .filter(record -> record.category().equals(OptionalInt.of(category)))
                .map(AlertingCategory::text)
                .findFirst();
    }
}
