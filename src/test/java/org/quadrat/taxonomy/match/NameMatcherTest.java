package org.quadrat.taxonomy.match;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.RealChecklist;
import org.quadrat.taxonomy.SmallChecklist;
import org.quadrat.taxonomy.Taxon;
import org.quadrat.taxonomy.TaxonAttributes;

class NameMatcherTest {
    private static final NameMatcher MATCHER = new NameMatcher(SmallChecklist.checklist());
    private static final List<String> GROUND =
            List.of("litter", "water", "rock", "gravel", "scat", "bare ground", "duff", "unknown");

    private static final String NAMES = """
            salix  PULCHRA                  | Salix pulchra           | EXACT        | true
            Salix pulchra Cham.             | Salix pulchra           | EXACT        | true
            salpul                          | Salix pulchra           | CODE         | true
            Hierochloe alpina               | Hierochloë alpina       | EXACT        | true
            Picea x lutzii                  | Picea ×lutzii           | EXACT        | true
            Betula nana subsp. exilis       | Betula nana ssp. exilis | EXACT        | true
            Betula nana exilis              | Betula nana ssp. exilis | EXACT        | true
            Betula nana var. exilis         | Betula nana ssp. exilis | OTHER_RANK   | false
            Salix pulcra                    | Salix pulchra           | SPELLING     | false
            Vacinium vitis-idea             | Vaccinium vitis-idaea   | SPELLING     | false
            Vaccinium vitis idaea           | Vaccinium vitis-idaea   | SPELLING     | false
            Betula glandulosum              | Betula glandulosa       | SPELLING     | false
            Salixpulchra                    | Salix pulchra           | SPELLING     | false
            Carex sp.                       | Carex                   | HIGHER_RANK  | false
            Carex spp                       | Carex                   | HIGHER_RANK  | false
            Carex 1                         | Carex                   | HIGHER_RANK  | false
            Carex A                         | Carex                   | HIGHER_RANK  | false
            Sphagnum (red)                  | Sphagnum                | HIGHER_RANK  | false
            Sphagnum moss                   | Sphagnum                | HIGHER_RANK  | false
            Salix zzzensis                  | Salix                   | HIGHER_RANK  | false
            Salix pulchra ssp. inventa      | Salix pulchra           | HIGHER_RANK  | false
            Salix pulchra ssp. pulchra      | Salix pulchra           | HIGHER_RANK  | false
            Carex cf. aquatilis             | Carex aquatilis         | DOUBTFUL     | false
            Carex aquatilis?                | Carex aquatilis         | DOUBTFUL     | false
            Carex aff. aquatilis            | Carex                   | HIGHER_RANK  | false
            Betula nana x glandulosa        | Betula                  | HIGHER_RANK  | false
            Betula glandulosa × B. neoalaskana | Betula neoalaskana × glandulosa | HYBRID | false
            Cladina mitis/arbuscula         | Cladina                 | HIGHER_RANK  | false
            Carex/Salix                     | Carex                   | SIMILAR      | false
            Cladina uncialis                | Cladonia uncialis       | OTHER_GENUS  | false
            unknown forb                    | Forb                    | LIFE_FORM    | false
            MOSS                            | Moss                    | EXACT        | true
            sedge                           | Graminoid               | LIFE_FORM    | false
            lichen, crustose                | Crustose Lichen         | LIFE_FORM    | false
            Poaceae sp.                     | Graminoid               | LIFE_FORM    | false
            tall willow                     | Salix                   | HIGHER_RANK  | false
            dead Picea glauca               | Picea glauca            | DOUBTFUL     | false
            S. pulchra                      | Salix pulchra           | ABBREVIATION | false
            Carex aqu                       | Carex aquatilis         | ABBREVIATION | false
            Carex aquatilus                 | Carex aquatilis         | SPELLING     | false
            Carex pulchra                   | Carex                   | HIGHER_RANK  | false
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = NAMES)
    void suggestsWhatABotanistWould(String written, String name, MatchKind kind, boolean automatic) {
        assertFirst(MATCHER, written, name, kind, automatic);
    }

    @Test
    void suggestsTheSameAmongAllTheRealNames() {
        Checklist real = RealChecklist.checklist();

        assertThat(NAMES.lines().map(line -> line.split(" *\\| *"))).allSatisfy(row -> {
            // The real checklist lists some of these as written, as spelling variants.
            String listed = real.named(row[0]).map(Taxon::name).orElse(row[1]);
            assertFirst(
                    RealChecklist.matcher(), row[0], listed, MatchKind.valueOf(row[2]), Boolean.parseBoolean(row[3]));
        });
    }

    @Test
    void anAutonymBeatsASiblingOfNearSpelling() {
        Checklist small = SmallChecklist.checklist();
        TaxonAttributes traits = small.named("Betula nana").orElseThrow().traits();
        String name = "Betula nana ssp. nanna";
        List<Taxon> taxa = new ArrayList<>(small.taxa());
        taxa.add(new Taxon("sibling", name, null, "accepted", "sibling", name, traits, false));

        NameMatcher matcher = new NameMatcher(new Checklist(taxa, Map.of()));

        assertFirst(matcher, "Betula nana ssp. nana", "Betula nana", MatchKind.HIGHER_RANK, false);
    }

    @Test
    void aMisappliedNameIsSuggestedWithAWarningAndNeverAcceptedInBulk() {
        NameMatch match = MATCHER.match("Salix planifolia", Evidence.NONE);

        assertThat(match).returns(false, NameMatch::automatic).returns(false, NameMatch::confident);
        assertThat(match.suggestions().get(0).kind()).isEqualTo(MatchKind.MISAPPLIED);
        assertThat(match.suggestions().get(0).reason()).contains("misapplied to Salix pulchra");
    }

    @Test
    void onlyAClearLeaderIsConfident() {
        assertThat(MATCHER.match("Salix pulcra", Evidence.NONE).confident()).isTrue();
        assertThat(MATCHER.match("Carex cf. aquatilis", Evidence.NONE).confident())
                .isFalse();
        assertThat(MATCHER.match("Salix arct", Evidence.NONE).confident()).isFalse();
    }

    @Test
    void groundCoverIsNeverConfidentlyAPlant() {
        assertThat(GROUND)
                .noneMatch(written -> MATCHER.match(written, Evidence.NONE).confident());
    }

    @Test
    void groundCoverIsNeverConfidentlyOneOfTheRealNames() {
        NameMatcher real = RealChecklist.matcher();

        assertThat(GROUND)
                .noneMatch(written -> real.match(written, Evidence.NONE).confident());
    }

    @Test
    void recordsThatAreManyOrNearSettleATie() {
        Evidence often = new Evidence(Map.of("salarc2", new Evidence.Recorded(1200, false, null)), List.of());
        Evidence near = new Evidence(
                Map.of(
                        "salarc1",
                        new Evidence.Recorded(40, false, 900.0),
                        "salarc2",
                        new Evidence.Recorded(20, false, 2.4)),
                List.of());

        assertThat(first("salarc", Evidence.NONE).taxon().name()).isEqualTo("Salix arctica");
        assertThat(first("salarc", often).reason()).endsWith("Recorded in 1,200 visits.");
        assertThat(first("salarc", near).reason()).endsWith("Recorded in 20 visits, the nearest within 3 km.");
    }

    @Test
    void anEarlierDecisionLeadsButIsOnlyASuggestion() {
        Evidence evidence = new Evidence(
                Map.of(),
                List.of(
                        new Evidence.Decision("Fuzzy willow", "salpol", "north"),
                        new Evidence.Decision("Salix pulchra", "salpol", "north")));

        assertThat(MATCHER.match("fuzzy  WILLOW", evidence).automatic()).isFalse();
        assertThat(first("fuzzy  WILLOW", evidence))
                .returns(MatchKind.EARLIER_DECISION, Suggestion::kind)
                .returns("Chosen for this name in north.", Suggestion::reason);
        assertThat(first("Salix pulchra", evidence).taxon().name()).isEqualTo("Salix pulchra");
    }

    @Test
    void anyTextGetsAnAnswerWithReasons() {
        String[] parts = ("Salix pulchra Betula nana x × ssp. f. cf. aff. sp. / ( ) (L.) [ ? , - 1 A ë 苔 😀 %s or moss"
                        + " Cham. & \u0000")
                .split(" ");
        Random random = new Random(1);
        for (int round = 0; round < 5000; round++) {
            String written = random.ints(random.nextInt(7), 0, parts.length)
                    .mapToObj(index -> parts[index])
                    .collect(joining(random.nextInt(5) == 0 ? "" : " "));
            assertThat(MATCHER.match(written, Evidence.NONE).suggestions())
                    .as(written)
                    .allMatch(it -> !it.reason().isBlank());
            assertThat(MATCHER.search(written, 3)).hasSizeLessThanOrEqualTo(3);
        }
        assertThat(MATCHER.match("Salix x ".repeat(2000), Evidence.NONE).automatic())
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            sal,          Salix
            SAL PUL,      Salix pulchra
            salpul,       Salix pulchra
            betnans,      Betula nana ssp. exilis
            nana ssp. ex, Betula nana ssp. exilis
            hierochloe a, Hierochloë alpina
            aquat,        Carex aquatilis
            vacinium vit, Vaccinium vitis-idaea
            cladi,        Cladina
            """)
    void searchCompletesNamesAndCodes(String typed, String first) {
        assertThat(MATCHER.search(typed, 5).get(0).name()).isEqualTo(first);
    }

    private static Suggestion first(String written, Evidence evidence) {
        return MATCHER.match(written, evidence).suggestions().get(0);
    }

    private static void assertFirst(
            NameMatcher matcher, String written, String name, MatchKind kind, boolean automatic) {
        NameMatch match = matcher.match(written, Evidence.NONE);
        Suggestion first = match.suggestions().get(0);
        assertThat(tuple(first.taxon().name(), first.kind(), match.automatic()))
                .as(written)
                .isEqualTo(tuple(name, kind, automatic));
    }
}
