package org.quadrat.curation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quadrat.curation.Requests.accepted;
import static org.quadrat.curation.Requests.send;
import static org.quadrat.curation.Requests.text;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.quadrat.catalog.CoverScales;
import org.quadrat.catalog.Terms;
import org.quadrat.catalog.Vocabularies;
import org.quadrat.catalog.Vocabulary;
import org.quadrat.testing.TestArchive;

@QuarkusTest
class VocabularyPagesTest {
    private static final String DRAINAGE = "/vocabularies/drainage";
    private static final String SCALES = "/vocabularies/cover-scales";

    @Inject
    Vocabularies vocabularies;

    @Inject
    CoverScales scales;

    @Test
    void aRespeltTermIsStillReadUnderItsOldSpelling() {
        accepted(send(DRAINAGE, "term", "tile draned", "definition", "By buried pipes."));
        String page = DRAINAGE + "/term?key="
                + drainage().find("tile draned").orElseThrow().key();

        accepted(send(page, "term", "tile drained", "definition", "By pipes under the field."));

        assertThat(drainage().successorOf("Tile Draned").orElseThrow().definition())
                .isEqualTo("By pipes under the field.");
        accepted(send(page, "remove", "true"));
        assertThat(drainage().find("tile drained")).isEmpty();
        assertThat(drainage().isRetired("tile draned")).isTrue();
        accepted(send(DRAINAGE + "/spellings", "remove", "tile draned"));
        assertThat(drainage().isRetired("tile draned")).isFalse();
    }

    @Test
    void aTermThatWouldBeReadAsAnotherIsRefused() {
        assertThat(text(send(DRAINAGE, "term", "Well-Drained"), 400)).contains("would be read as “well drained”");
        assertThat(text(send(DRAINAGE + "/spellings", "spelling", "Well-Drained", "means", "poorly drained"), 400))
                .contains("already read as a term");
    }

    @Test
    void aTermInUseOrKnownToTheRulesStays() {
        TestArchive.withSampleProjects();
        String ground = vocabularies
                .terms(Vocabulary.PERSPECTIVE)
                .find("ground")
                .orElseThrow()
                .key();

        assertThat(text(send("/vocabularies/perspective/term?key=" + ground, "remove", "true"), 409))
                .contains("Records use “ground”");
        assertThat(text(send("/vocabularies/cover_type/term?key=1", "term", "any cover"), 400))
                .contains("cannot be respelt");
    }

    @Test
    void aScaleIsAddedChangedAndRemoved() {
        assertThat(text(send(SCALES, "name", "Thirds", "classes", "a=17; b=500"), 400))
                .contains("“b=500” is not a class");
        accepted(send(SCALES, "name", "Thirds", "classes", "a=17\nb=50"));
        accepted(send(SCALES, "scale", "Thirds", "classes", "a=17; b=50; c=83"));

        assertThat(scales.find("thirds").orElseThrow().midpoint("C")).contains(new BigDecimal("83"));
        accepted(send(SCALES, "scale", "Thirds", "remove", "true"));
        assertThat(scales.find("thirds")).isEmpty();
    }

    private Terms drainage() {
        return vocabularies.terms(Vocabulary.DRAINAGE);
    }
}
