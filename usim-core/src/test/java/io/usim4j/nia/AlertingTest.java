package io.usim4j.nia;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.Bench;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.files.content.AlertingCategory;
import io.usim4j.testkit.SoftwareCard;
import org.junit.jupiter.api.Test;

class AlertingTest {
    @Test
    void listsCategoriesPastBlankAndBadRecords() {
        SoftwareCard card = SoftwareCard.builder()
                .records("USIM/6FD3", "04576F726B", "FF", "05C1", "06804E2D")
                .build();
        Alerting alerting = Bench.dedicated(card).alerting();

        assertThat(alerting.categories().items()).map(AlertingCategory::text).containsExactly("Work", "中");
        assertThat(alerting.categories().problems()).singleElement().asString().contains("EF_NIA record 3");
        assertThat(alerting.text(6)).contains("中");
        assertThat(alerting.text(5)).isEmpty();
    }

    @Test
    void needsItsService() {
        Alerting alerting = Bench.dedicated(
                        SoftwareCard.builder().withoutServices(56).build())
                .alerting();

        assertThat(alerting.isAvailable()).isFalse();
        assertThatThrownBy(alerting::categories).isInstanceOf(ServiceNotAvailableException.class);
    }
}
