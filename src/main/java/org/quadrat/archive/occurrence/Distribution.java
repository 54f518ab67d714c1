package org.quadrat.archive.occurrence;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.Table;

/** Where a taxon, with its lower ranks, was found and was not. */
public record Distribution(
        Frequency overall,
        long projects,
        int confirmedAbsent,
        int impliedAbsent,
        List<Breakdown> breakdowns,
        List<CoverSpread> covers,
        List<TaxonShare> companions) {

    /** Frequency by the terms of one field, highest first. */
    public record Breakdown(Field field, List<Frequency> classes) {
        public List<Frequency> holding() {
            return classes.stream().filter(it -> it.present() > 0).toList();
        }

        /** Classes that were surveyed exhaustively without a find. */
        public List<Frequency> lacking() {
            return classes.stream().filter(it -> it.present() == 0).toList();
        }
    }

    private static final Comparator<Frequency> HIGHEST_FIRST = Comparator.comparingDouble(Frequency::percent)
            .thenComparingInt(Frequency::present)
            .reversed()
            .thenComparing(Frequency::term);

    static Distribution of(DistributionTally evidence, List<CoverSpread> covers, List<TaxonShare> companions) {
        Map<VisitConditions, Frequency> bySetting = evidence.frequencies();
        return new Distribution(
                bySetting.values().stream().reduce(new Frequency("", 0, 0, 0), Frequency::plus),
                evidence.projects(),
                evidence.confirmedAbsent(),
                evidence.impliedAbsent(),
                Stream.of(
                                by(
                                        Table.SITE_VISIT.field("structural_class"),
                                        VisitConditions::structuralClass,
                                        bySetting),
                                by(Table.ENVIRONMENT.field("moisture_regime"), VisitConditions::moisture, bySetting),
                                by(Table.ENVIRONMENT.field("physiography"), VisitConditions::physiography, bySetting))
                        .filter(breakdown -> !breakdown.holding().isEmpty())
                        .toList(),
                covers,
                companions);
    }

    private static Breakdown by(
            Field field,
            Function<VisitConditions, @Nullable String> termOf,
            Map<VisitConditions, Frequency> bySetting) {
        Map<String, Frequency> classes = new HashMap<>();
        bySetting.forEach((setting, frequency) -> {
            String term = termOf.apply(setting);
            if (term != null && frequency.present() + frequency.surveys() > 0) {
                classes.merge(term, new Frequency(term, 0, 0, 0).plus(frequency), Frequency::plus);
            }
        });
        return new Breakdown(
                field, classes.values().stream().sorted(HIGHEST_FIRST).toList());
    }
}
