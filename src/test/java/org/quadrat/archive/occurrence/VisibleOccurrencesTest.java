package org.quadrat.archive.occurrence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quadrat.archive.listing.VisitCount;
import org.quadrat.archive.place.Regions;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.Taxon;
import org.quadrat.taxonomy.TaxonAttributes;

class VisibleOccurrencesTest {
    private static final Taxon BIRCH = taxon("Betula", "genus", "eudicot");
    private static final Taxon DWARF_BIRCH = taxon("Betula nana", "species", "eudicot");
    private static final Taxon EXILIS = taxon("Betula nana ssp. exilis", "subspecies", "eudicot");
    private static final Taxon HYBRID = taxon("Betula nana × glandulosa", "hybrid", "eudicot");
    private static final Taxon MOSS = taxon("Hylocomium splendens", "species", "moss");
    private static final Taxon FORB = taxon("Forb", "unknown", "unknown");
    private static final TaxonNumbers NUMBERS =
            new TaxonNumbers(new Checklist(List.of(BIRCH, DWARF_BIRCH, EXILIS, HYBRID, MOSS, FORB), Map.of()));
    private static final Set<ScopeGroup> VASCULAR = Set.of(ScopeGroup.VASCULAR);

    private final List<Releve> releves = new ArrayList<>();
    private final Map<Set<ScopeGroup>, VisitConditions> settings = new HashMap<>();

    @Test
    void aSpeciesIncludesItsSubspeciesButNotItsHybrids() {
        assertThat(lineage(DWARF_BIRCH).members()).containsExactly(DWARF_BIRCH, EXILIS);
        assertThat(lineage(BIRCH).members()).containsExactly(BIRCH, DWARF_BIRCH, EXILIS, HYBRID);
        assertThat(lineage(EXILIS).above()).containsExactly(BIRCH, DWARF_BIRCH);
    }

    @Test
    void onlyExhaustiveSurveysOfItsGroupImplyAbsence() {
        visit(VASCULAR, Map.of(EXILIS, 0f));
        visit(VASCULAR, Map.of(MOSS, 5f));
        visit(Set.of(ScopeGroup.LICHEN), Map.of(FORB, 5f));
        visit(Set.of(), Map.of(DWARF_BIRCH, 5f));

        Distribution birch = distribution(DWARF_BIRCH);

        assertThat(birch.impliedAbsent()).isEqualTo(1);
        assertThat(birch.overall()).isEqualTo(new Frequency("", 2, 2, 1));
        assertThat(birch.overall().percent()).isEqualTo(50);
        assertThat(distribution(MOSS).impliedAbsent()).isZero();
        assertThat(distribution(FORB).impliedAbsent()).isZero();
    }

    @Test
    void aRegionSaysWhichCategoriesEachScopeSpeaksFor() {
        Taxon laurel = taxon("Laurus nobilis", "species", "magnoliid");

        assertThat(ScopeGroup.of(laurel, Regions.of("").scope())).isEmpty();
        assertThat(ScopeGroup.of(
                        laurel, Regions.of("scope.vascular=eudicot,magnoliid").scope()))
                .contains(ScopeGroup.VASCULAR);
    }

    @Test
    void aPlantNamedOnlyToGenusLeavesItsSpeciesOpen() {
        visit(VASCULAR, Map.of(BIRCH, 5f));

        assertThat(distribution(DWARF_BIRCH).impliedAbsent()).isZero();
        assertThat(distribution(DWARF_BIRCH).overall().surveys()).isZero();
    }

    @Test
    void aConfirmedAbsenceHoldsForLowerRanksOnly() {
        visit(Set.of(), Map.of(), DWARF_BIRCH);

        assertThat(Stream.of(BIRCH, DWARF_BIRCH, EXILIS)
                        .map(taxon -> distribution(taxon).confirmedAbsent()))
                .containsExactly(0, 1, 1);
    }

    @Test
    void coverOfLowerRanksIsSummedAndTracesStandApart() {
        visit(VASCULAR, Map.of(DWARF_BIRCH, 4f, EXILIS, 6f, MOSS, 1f));
        visit(VASCULAR, Map.of(DWARF_BIRCH, 0f, EXILIS, 0f));
        visit(VASCULAR, Map.of(DWARF_BIRCH, Releve.UNMEASURED));

        Distribution birch = distribution(DWARF_BIRCH);

        assertThat(birch.covers().get(0).classes())
                .filteredOn(tally -> tally.visits() > 0)
                .containsExactly(new VisitCount("trace", 1), new VisitCount("5–10", 1));
        assertThat(birch.companions()).containsExactly(new TaxonShare(MOSS, 1, 3));
    }

    @Test
    void similarityIsBrayCurtisWithTracesAsPresences() {
        visit(VASCULAR, Map.of(BIRCH, 30f, MOSS, 0f));
        visit(VASCULAR, Map.of(MOSS, 9.9f));
        visit(VASCULAR, Map.of(BIRCH, 10f, FORB, 9.9f));
        visit(VASCULAR, Map.of(FORB, 50f));

        assertThat(occurrences().mostLike("v0", 5))
                .extracting(Similarity::visit, like -> Math.round(like.percent() * 10))
                .containsExactly(tuple("v2", 400L), tuple("v1", 5L));
    }

    @Test
    void passingOverVisitsLosesNoneOfTheLikest() {
        Random random = new Random(7);
        float[] covers = {0, 0, 1, 1, 5, 20, 75, Releve.UNMEASURED};
        for (int visit = 0; visit < 300; visit++) {
            visit(
                    VASCULAR,
                    NUMBERS.taxa().stream()
                            .filter(taxon -> random.nextBoolean())
                            .collect(Collectors.toMap(taxon -> taxon, taxon -> covers[random.nextInt(covers.length)])));
        }
        VisibleOccurrences occurrences = occurrences();

        assertThat(releves)
                .allSatisfy(releve -> assertThat(occurrences.mostLike(releve.visit, 4))
                        .isEqualTo(occurrences.mostLike(releve.visit, releves.size()).stream()
                                .limit(4)
                                .toList()));
        assertThat(releves)
                .anyMatch(releve ->
                        occurrences.mostLike(releve.visit, releves.size()).size() > 200);
    }

    /** In two sets, as two projects would be. */
    private VisibleOccurrences occurrences() {
        int half = releves.size() / 2;
        return new VisibleOccurrences(
                NUMBERS,
                Stream.of(releves.subList(0, half), releves.subList(half, releves.size()))
                        .filter(part -> !part.isEmpty())
                        .map(part -> new ReleveSet(1, 1, part))
                        .toList());
    }

    private Distribution distribution(Taxon taxon) {
        ScopeGroup group = ScopeGroup.of(taxon, Regions.of("").scope()).orElse(null);
        return occurrences().distributionOf(lineage(taxon), group, 5);
    }

    private static Lineage lineage(Taxon taxon) {
        return Lineage.of(taxon, NUMBERS.taxa());
    }

    private void visit(Set<ScopeGroup> exhaustive, Map<Taxon, Float> covers, Taxon... absent) {
        int[] taxa = NUMBERS.of(covers.keySet()).stream().toArray();
        float[] percents = new float[taxa.length];
        for (int index = 0; index < taxa.length; index++) {
            percents[index] = covers.get(NUMBERS.taxa().get(taxa[index]));
        }
        releves.add(new Releve(
                "v" + releves.size(),
                settings.computeIfAbsent(
                        exhaustive, it -> new VisitConditions("absolute foliar cover", "low shrub", null, null, it)),
                taxa,
                percents,
                NUMBERS.of(List.of(absent)).stream().toArray(),
                taxa.length));
    }

    private static Taxon taxon(String name, String level, String category) {
        TaxonAttributes traits = new TaxonAttributes("Family", level, category, "shrub", null, null, null, null);
        return new Taxon(name, name, null, "accepted", name, name, traits, false);
    }
}
