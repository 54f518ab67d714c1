package org.quadrat.taxonomy.match;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.quadrat.testing.OwnerSql;

@QuarkusTest
class CodeShapeTest {
    /** Or a site could stay exact under a code that the portal's own matcher reads as the sensitive taxon. */
    @Test
    void theRuleForSensitiveTaxaKnowsEveryCodeThatTheMatcherReads() {
        for (String lower : List.of("", "exilis")) {
            assertThat(OwnerSql.rows(
                            "SELECT unnest(quadrat.codes_of(quadrat.parts_of(?)))", "Betula glandulosa " + lower))
                    .containsAll(CodeShape.ALL.stream()
                            .flatMap(shape -> shape.codeOf("betula", "glandulosa", lower).stream())
                            .toList());
        }
    }
}
