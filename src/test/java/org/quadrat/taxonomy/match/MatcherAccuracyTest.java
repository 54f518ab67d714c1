package org.quadrat.taxonomy.match;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.quadrat.taxonomy.RealChecklist;

class MatcherAccuracyTest {
    @Test
    void agreesWithAkvegsBotanistsOnHardNames() {
        Accuracy accuracy = Accuracy.onDecisions();

        assertThat(accuracy.names).isEqualTo(183);
        assertThat(accuracy.percentFirst()).isGreaterThanOrEqualTo(74);
        assertThat(accuracy.percentInFive()).isGreaterThanOrEqualTo(85);
        // An exact genus name, which the botanists widened to its life form. No rule of exact matching can know that.
        assertThat(accuracy.wrongAutomatic).containsExactly("lycopodium");
    }

    @Test
    void findsTheNameBehindASlipAndNeverAcceptsAWrongOne() {
        Accuracy accuracy =
                Accuracy.on(Damage.ONE_SLIP.draw(RealChecklist.checklist().taxa(), RealChecklist.checklist(), 2000, 1));

        assertThat(accuracy.percentFirst()).isGreaterThanOrEqualTo(97);
        assertThat(accuracy.wrongAutomatic).isEmpty();
    }
}
