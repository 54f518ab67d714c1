package org.quadrat.taxonomy.match;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.apache.commons.text.WordUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.RealChecklist;
import org.quadrat.taxonomy.SmallChecklist;
import org.quadrat.taxonomy.Taxon;
import org.quadrat.taxonomy.parser.Spelling;

/** Only a name whose every word is accounted for is settled without a reviewer. */
class PlainNamesTest {
    private static final Checklist CHECKLIST = SmallChecklist.with("""
            agrost  | Agrostis             | L.                                 | Poaceae      | graminoid
            agrcap  | Agrostis capillaris  | L.                                 | Poaceae      | graminoid
            agrten  | Agrostis tenuis      | Sibth.                             | synonym      | Agrostis capillaris
            festuc  | Festuca              | L.                                 | Poaceae      | graminoid
            fesrub  | Festuca rubra        | L.                                 | Poaceae      | graminoid
            fesagg  | Festuca ovina agg.   | None                               | Poaceae      | graminoid
            fesalt  | Festuca altaica      | None                               | Poaceae      | graminoid
            picmar  | Picea mariana        | (Mill.) Britton, Sterns & Poggenb. | Pinaceae     | coniferous tree
            carnar  | Carex nardina        | Hook. f.                           | Cyperaceae   | graminoid
            carpod  | Carex podocarpa      | R. Br.                             | Cyperaceae   | graminoid
            carmem  | Carex membranacea    | Sm.                                | Cyperaceae   | graminoid
            salgla  | Salix glauca         | Turcz. ex DC.                      | Salicaceae   | shrub
            salpse  | Salix pseudomonticola | S.L. Welsh                        | Salicaceae   | shrub
            claran  | Cladonia rangiferina | (L.) F.H. Wigg.                    | Cladoniaceae | lichen
            fucus   | Fucus                | L.                                 | Fucaceae     | algae
            ficus   | Ficus                | L.                                 | Moraceae     | shrub
            ficdis  | Ficus disticha       | Blume                              | Moraceae     | shrub
            """);
    private static final NameMatcher MATCHER = new NameMatcher(CHECKLIST);

    /** Written here and not taken from the parser, with words that it does not know among them. */
    private static final List<String> ADDITIONS = List.of("""
            cf.|c.f.|cfr|aff.|nr.|?|(?)|s.l.|s. l.|s. lat.|s.str.|s.s.|sensu lato|agg.|group|complex|p.p.|auct.|auct. non L.
            sensu Hultén|nom. nud.|ined.|sp. nov.|hybrid|vel aff.|sect. Ovales|subg. Vignea|cv. Alba|'Alba'|ssp. ignota|var.
            dead|dead.|(dead)|[dead]|, dead|- dead|live|seedling|juv.|veg.|fl.|fr.|sterile|tall|small|brown|green|red|gray
            A|B.|K|S|#2|2|12b|*|+|<1 m|on rock|in water|by the creek|not sure|mixed|voucher 17|overstory|zork|zork.|(zork)""".split("[|\n]"));

    private static final List<UnaryOperator<String>> CASES = List.of(
            text -> text,
            text -> text.toLowerCase(Locale.ROOT),
            text -> text.toUpperCase(Locale.ROOT),
            text -> WordUtils.capitalize(text, ' ', '(', '[', '.'));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Salix arctica Pallas                         | Salix arctica
            Salix arctica Pall                           | Salix arctica
            Festuca rubra Linnaeus                       | Festuca rubra
            Festuca rubra Linn.                          | Festuca rubra
            Carex aquatilis Wahl.                        | Carex aquatilis
            Carex aquatilis G. Wahlenberg                | Carex aquatilis
            Betula glandulosa Michaux                    | Betula glandulosa
            Picea mariana (Miller) B.S.P.                | Picea mariana
            Picea mariana (Mill.) Britton et al.         | Picea mariana
            Carex nardina Hooker fil.                    | Carex nardina
            Carex podocarpa R. Brown                     | Carex podocarpa
            Carex membranacea Smith                      | Carex membranacea
            Salix glauca de Candolle                     | Salix glauca
            Salix pulchra Eschsch. ex Cham.              | Salix pulchra
            Salix pseudomonticola S.L. Welsh             | Salix pseudomonticola
            Cladonia rangiferina (L.) Wiggers            | Cladonia rangiferina
            Betula nana Linnaeus ssp. exilis Hulten      | Betula nana ssp. exilis
            Festuca altaica Michx.                       | Festuca altaica
            FESTUCA OVINA AGG                            | Festuca ovina agg.
            "Festuca rubra"                              | Festuca rubra
            """)
    void anotherFormOfTheSameAuthorIsAutomatic(String written, String name) {
        assertThat(CHECKLIST.automaticMatch(written)).map(Taxon::name).contains(name);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Agrostis tenuis Vasey                | Agrostis tenuis         | DOUBTFUL    | by “Sibth.”, not “Vasey”
            Salix arctica Richardson             | Salix arctica           | DOUBTFUL    | by “Pall.”, not “Richardson”
            Salix arctca Richardson              | Salix arctica           | DOUBTFUL    | by “Pall.”, not “Richardson”
            Festuca rubra Lam.                   | Festuca rubra           | DOUBTFUL    | by “L.”, not “Lam.”
            Festuca rubra L. f.                  | Festuca rubra           | DOUBTFUL    | by “L.”, not “L. f.”
            Carex nardina Hook.                  | Carex nardina           | DOUBTFUL    | by “Hook. f.”, not “Hook.”
            Carex podocarpa A. Br.               | Carex podocarpa         | DOUBTFUL    | by “R. Br.”, not “A. Br.”
            Betula nana Michx. ssp. exilis       | Betula nana ssp. exilis | DOUBTFUL    | Betula nana by “L.”, not “Michx.”
            Carex membranacea Small              | Carex membranacea       | DOUBTFUL    | may be a remark
            Festuca altaica Zork.                | Festuca altaica         | DOUBTFUL    | may be a remark
            Festuca rubra S.L.                   | Festuca rubra           | DOUBTFUL    | wide or narrow sense
            Salix pulchra Dead.                  | Salix pulchra           | DOUBTFUL    | may be a remark
            Salix pulchra A                      | Salix pulchra           | DOUBTFUL    | may be a remark
            Salix pulchra +                      | Salix pulchra           | DOUBTFUL    | “+” is no part
            Salix pulchra...                     | Salix pulchra           | DOUBTFUL    | “…” is no part
            [Salix pulchra]                      | Salix pulchra           | DOUBTFUL    | with doubt
            Salix "pulchra"                      | Salix pulchra           | DOUBTFUL    | with doubt
            Betula nana ssp. exilis s.l.         | Betula nana ssp. exilis | DOUBTFUL    | wide or narrow sense
            Betula nana auct. non L. ssp. exilis | Betula nana ssp. exilis | DOUBTFUL    | as some author used
            Carex s.str.                         | Carex                   | DOUBTFUL    | wide or narrow sense
            Betula nana ssp. exilis var. ignota  | Betula nana ssp. exilis | DOUBTFUL    | A lower name is written after it
            Cladonia (Cladina) rangiferina       | Cladonia rangiferina    | DOUBTFUL    | “cladina” is no part
            Cladonia subg. Cladina rangiferina   | Cladonia rangiferina    | DOUBTFUL    | “subg cladina” is no part
            Carex sect. Ovales                   | Carex                   | HIGHER_RANK | “sect ovales” is no part
            Carex L                              | Carex                   | HIGHER_RANK | “l” is no part
            Sphagnum red                         | Sphagnum                | HIGHER_RANK | “red” is no part
            Betula nana nothosubsp. exilis dead  | Betula nana ssp. exilis | DOUBTFUL    | “dead” is no part
            Fucus disticha                       | Ficus disticha          | SPELLING    | the one written is listed too
            dead forb                            | Forb                    | LIFE_FORM   | does not account for “dead”
            """)
    void whatIsLeftOverWaitsAndIsShown(String written, String name, MatchKind kind, String reason) {
        NameMatch match = MATCHER.match(written, Evidence.NONE);

        assertThat(match).returns(false, NameMatch::automatic).returns(false, NameMatch::confident);
        assertThat(match.suggestions().get(0).taxon().name()).isEqualTo(name);
        assertThat(match.suggestions().get(0).kind()).isEqualTo(kind);
        assertThat(match.suggestions().get(0).reason()).contains(reason);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Carex sp.", "Carex spp", "unknown forb", "Poaceae sp.", "lichen, crustose", "Salix pulcra Cham."
            })
    void aWordThatOnlyStatesTheRankIsAccountedFor(String written) {
        assertThat(MATCHER.match(written, Evidence.NONE))
                .returns(false, NameMatch::automatic)
                .returns(true, NameMatch::confident);
    }

    @Test
    void noRemarkOrQualifierLeavesAListedNameSettled() {
        assertThat(settledDespiteAdditions(CHECKLIST, MATCHER, 8000)).isEmpty();
    }

    @Test
    void norAnyOfTheRealNames() {
        assertThat(settledDespiteAdditions(RealChecklist.checklist(), RealChecklist.matcher(), 2000))
                .isEmpty();
    }

    /** Puts an addition before, between or after the words of a name, which has its author or not, in some letter case. */
    private static List<String> settledDespiteAdditions(Checklist checklist, NameMatcher matcher, int rounds) {
        Random random = new Random(14);
        List<String> settled = new ArrayList<>();
        for (int round = 0; round < rounds; round++) {
            Taxon taxon = checklist.taxa().get(random.nextInt(checklist.taxa().size()));
            String addition = ADDITIONS.get(random.nextInt(ADDITIONS.size()));
            List<String> words = new ArrayList<>(List.of(taxon.name().split(" ")));
            boolean withAuthor = random.nextBoolean() && !taxon.authorship().isEmpty();
            if (withAuthor) {
                words.add(taxon.authorship());
            }
            int place = random.nextInt(words.size() + 1);
            boolean inAnyCase = random.nextBoolean();
            UnaryOperator<String> letterCase = CASES.get(random.nextInt(CASES.size()));
            words.add(place, inAnyCase ? addition : letterCase.apply(addition));
            String written = inAnyCase ? letterCase.apply(String.join(" ", words)) : String.join(" ", words);

            // Before an author, or before the second parent of a hybrid.
            boolean isInitial = (withAuthor && place == words.size() - 2 || written.matches("(?i).*× \\p{L}\\. .*"))
                    && addition.matches("\\p{L}\\.");
            boolean isItsAuthor = !Spelling.words(addition).isEmpty()
                    && Spelling.words(taxon.authorship()).containsAll(Spelling.words(addition));
            boolean isListed = checklist.named(written).isPresent()
                    || (addition.equals("hybrid") && taxon.name().contains("×"));
            if (!isInitial
                    && !isItsAuthor
                    && !isListed
                    && matcher.match(written, Evidence.NONE).confident()) {
                settled.add(written);
            }
        }
        return settled;
    }
}
