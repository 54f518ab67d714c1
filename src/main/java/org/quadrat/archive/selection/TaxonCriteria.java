package org.quadrat.archive.selection;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.Taxon;

/** Reads {@code taxon} and {@code min_cover}. */
final class TaxonCriteria {
    private static final BigDecimal FULL_COVER = BigDecimal.valueOf(100);

    private TaxonCriteria() {}

    static List<TaxonScope> taxa(List<String> written, Checklist checklist, Function<String, List<Taxon>> search) {
        return written.stream()
                .map(name -> TaxonScope.find(checklist, name).orElseThrow(() -> unknown(name, search.apply(name))))
                .distinct()
                .sorted(Comparator.comparing(TaxonScope::name))
                .toList();
    }

    static Optional<Criterion> presence(List<TaxonScope> taxa, Parameters given, Bindings bindings) {
        Optional<BigDecimal> least = given.all(SelectionParameter.MIN_COVER.name()).stream()
                .map(TaxonCriteria::percent)
                .min(Comparator.naturalOrder());
        if (taxa.isEmpty()) {
            if (least.isPresent()) {
                throw new InvalidInput(
                        "min_cover needs a taxon, whose cover it measures. Add one, or leave min_cover out.");
            }
            return Optional.empty();
        }
        String enough = least.map(
                        cover -> "\n      GROUP BY site_visit_code, cover_type_id HAVING sum(cover_percent) >= "
                                + bindings.bind(cover))
                .orElse("");
        String visits = taxa.stream()
                .map(taxon ->
                        "SELECT site_visit_code FROM query.occurrence\n      WHERE NOT dead_status AND taxon_accepted_code IN "
                                + bindings.bindAll(taxon.acceptedCodes()) + enough)
                .collect(joining("\n      UNION ALL "));
        List<Chip> chips = new ArrayList<>();
        taxa.forEach(taxon -> chips.add(new Chip(SelectionParameter.TAXON, taxon.name(), taxon.name())));
        least.map(BigDecimal::toPlainString)
                .ifPresent(cover -> chips.add(new Chip(SelectionParameter.MIN_COVER, cover, cover + "% or more")));
        return Optional.of(new Criterion(
                Criterion.Subject.VISIT,
                "visit.site_visit_code IN (\n      " + visits + ")",
                taxa.stream().map(TaxonScope::name).collect(joining(" or ", "with ", ""))
                        + least.map(cover -> " at " + cover.toPlainString() + "% cover or more")
                                .orElse(""),
                chips));
    }

    private static BigDecimal percent(String value) {
        return Parameters.number(value)
                .filter(cover -> cover.signum() >= 0 && cover.compareTo(FULL_COVER) <= 0)
                .orElseThrow(() -> SelectionParameter.MIN_COVER.refusal(value, "Give a percentage from 0 to 100."))
                .stripTrailingZeros();
    }

    private static InvalidInput unknown(String name, List<Taxon> likely) {
        return SelectionParameter.TAXON.refusal(
                name,
                "The checklist has no such name, code, genus or family."
                        + (likely.isEmpty()
                                ? ""
                                : likely.stream().map(Taxon::name).collect(joining(" or ", " Did you mean ", "?"))));
    }
}
