package org.quadrat.taxonomy.match;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadrat.archive.occurrence.ListedOccurrences;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.SmallChecklist;
import org.quadrat.taxonomy.Taxon;

/** Names that were cut short, coded or garbled, and what helps to read them. */
class DamagedNamesTest {
    private static final Checklist CHECKLIST = SmallChecklist.with("""
            calama   | Calamagrostis                 | Adans.  | Poaceae   | graminoid
            calcan1  | Calamagrostis canadensis      | Beauv.  | Poaceae   | graminoid
            empetr   | Empetrum                      | L.      | Ericaceae | shrub
            empnig1  | Empetrum nigrum               | L.      | Ericaceae | shrub
            vaculi1  | Vaccinium uliginosum          | L.      | Ericaceae | shrub
            rhodod   | Rhododendron                  | L.      | Ericaceae | shrub
            rhotom   | Rhododendron tomentosum       | Harmaja | Ericaceae | shrub
            ledum1   | Ledum palustre ssp. decumbens | Hultén  | synonym   | Rhododendron tomentosum
            salsit1  | Salix sitchensis              | Sanson  | Salicaceae | shrub
            salico   | Salicornia                    | L.      | Amaranthaceae | forb
            salic1   | Salicornia tenuis             | L.      | Amaranthaceae | forb
            salite1  | Salix iterata                 | L.      | Salicaceae | shrub
            algae    | Algae                         | None    | unknown   | algae
            fungus   | Fungus                        | None    | unknown   | fungus
            """);
    private static final NameMatcher MATCHER = new NameMatcher(CHECKLIST);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Calam               | Calamagrostis
            Calam canad         | Calamagrostis canadensis
            Calamag. canadensis | Calamagrostis canadensis
            Cmagrostis sp.      | Calamagrostis
            Vaccinium ginosum   | Vaccinium uliginosum
            Vaccinium ulosum    | Vaccinium uliginosum
            Vaccinium ulign     | Vaccinium uliginosum
            Vcnum uliginosum    | Vaccinium uliginosum
            empnug              | Empetrum nigrum
            EMPNG               | Empetrum nigrum
            EMPENIGR            | Empetrum nigrum
            EMNI                | Empetrum nigrum
            calacan             | Calamagrostis canadensis
            betnanexi           | Betula nana ssp. exilis
            betexi              | Betula nana ssp. exilis
            ledpal              | Rhododendron tomentosum
            leddec              | Rhododendron tomentosum
            Ledum decumbens     | Rhododendron tomentosum
            VACSPP              | Vaccinium
            EMPNIG.             | Empetrum nigrum
            Vaccinium uliginoides | Vaccinium uliginosum
            Calamagrella canadensis | Calamagrostis canadensis
            Fung.               | Fungus
            unknown mushr       | Fungus
            """)
    void theEvidentNameComesFirstAndWaitsForALook(String written, String accepted) {
        NameMatch match = MATCHER.match(written, Evidence.NONE);

        assertThat(match.suggestions().get(0).taxon().acceptedName()).isEqualTo(accepted);
        assertThat(match.confident()).isFalse();
        assertThat(match.suggestions()).noneMatch(it -> it.kind() == MatchKind.LIFE_FORM);
    }

    @ParameterizedTest
    @ValueSource(strings = {"qqqq", "Zorkopteris mirabilis", "TR106", "?"})
    void withNoEvidenceThereIsNoSuggestion(String written) {
        assertThat(MATCHER.match(written, Evidence.NONE).suggestions()).isEmpty();
    }

    @Test
    void anEpithetInBracketsIsOfferedAfterItsGenus() {
        assertThat(MATCHER.match("Empetrum (nigrum)", Evidence.NONE).suggestions())
                .extracting(it -> it.taxon().name())
                .containsExactly("Empetrum", "Empetrum nigrum");
    }

    @Test
    void theCrewsOtherCodesTellHowOneIsBuilt() {
        assertThat(first("salite", List.of(), Evidence.NONE).taxon().name()).isEqualTo("Salix iterata");

        Suggestion first = first("salite", List.of("empeni", "vaccul", "calaca", "betugl"), Evidence.NONE);

        assertThat(first.taxon().name()).isEqualTo("Salicornia tenuis");
        assertThat(first.reason()).contains("4 + 2", "as most in this list are");
    }

    @Test
    void aNameThatTheListAlsoHasInFullSettlesATie() {
        assertThat(first("Salix arct", List.of(), Evidence.NONE).taxon().name()).isEqualTo("Salix arctica");

        Suggestion first = first("Salix arct", List.of("Salix arctophila"), Evidence.NONE);

        assertThat(first.taxon().name()).isEqualTo("Salix arctophila");
        assertThat(first.reason()).endsWith("The same list has “Salix arctophila”.");
    }

    @Test
    void whatGrowsBesideItSettlesATie() {
        Map<String, List<Taxon>> visits = new HashMap<>();
        for (int number = 0; number < 4; number++) {
            visits.put("heath" + number, taxa("salarc1", "empnig1", "vacvit"));
            visits.put("fen" + number, taxa("salarc2", "caraqu", "sphagn"));
        }
        var archive = ListedOccurrences.of(CHECKLIST, visits);
        Evidence.Recorded four = new Evidence.Recorded(4, false, null);
        Evidence records = new Evidence(Map.of("salarc1", four, "salarc2", four), List.of());

        Suggestion inFen = first(
                "salarc", List.of(), records.withCompanions(archive.usualCompanionsOf(Set.of("caraqu", "sphagn"))));
        Suggestion onHeath = first(
                "salarc", List.of(), records.withCompanions(archive.usualCompanionsOf(Set.of("empnig1", "vacvit"))));

        assertThat(inFen.taxon().name()).isEqualTo("Salix arctophila");
        assertThat(inFen.reason()).endsWith("In 100% of the visits most like these.");
        assertThat(onHeath.taxon().name()).isEqualTo("Salix arctica");
    }

    private static List<Taxon> taxa(String... codes) {
        return Stream.of(codes)
                .map(code -> CHECKLIST.withCode(code).orElseThrow())
                .toList();
    }

    private static Suggestion first(String written, List<String> others, Evidence evidence) {
        return MATCHER.shortlist(written, MATCHER.read(others), evidence)
                .ranked(evidence)
                .suggestions()
                .get(0);
    }
}
