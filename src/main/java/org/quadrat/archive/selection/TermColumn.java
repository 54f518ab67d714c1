package org.quadrat.archive.selection;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.Table;
import org.quadrat.catalog.Term;
import org.quadrat.catalog.Terms;
import org.quadrat.catalog.Vocabulary;
import org.quadrat.refusal.InvalidInput;

/** A term column of site, site_visit or environment: one that has a single value for each visit. */
public record TermColumn(Table table, Field field, Vocabulary vocabulary) {
    private static final List<TermColumn> ALL = Stream.of(Table.SITE_VISIT, Table.SITE, Table.ENVIRONMENT)
            .flatMap(table -> table.fields().stream()
                    .filter(field -> field.vocabulary() != null)
                    .map(field -> new TermColumn(table, field, requireNonNull(field.vocabulary()))))
            .toList();

    public static List<TermColumn> all() {
        return ALL;
    }

    public static Optional<TermColumn> named(String name) {
        return ALL.stream().filter(column -> column.name().equals(name)).findFirst();
    }

    public String name() {
        return field.name();
    }

    /** The stored key, under the aliases {@code visit}, {@code site} and {@code environment}. */
    public String stored() {
        return (table == Table.SITE_VISIT ? "visit" : table.tableName()) + "." + field.column();
    }

    Criterion criterion(List<String> written, Terms terms, Bindings bindings) {
        List<Term> chosen = written.stream()
                .map(value ->
                        terms.find(value).or(() -> terms.successorOf(value)).orElseThrow(() -> unknown(value, terms)))
                .distinct()
                .sorted(Comparator.comparing(Term::written))
                .toList();
        String condition = stored() + " IN "
                + bindings.bindAll(chosen.stream()
                        .<Object>map(term -> vocabulary.hasTextKey() ? term.key() : Integer.valueOf(term.key()))
                        .toList());
        return Criterion.anyOf(
                SelectionParameter.of(this),
                chosen.stream().map(Term::written).toList(),
                table == Table.SITE ? Criterion.Subject.SITE : Criterion.Subject.VISIT,
                table == Table.ENVIRONMENT
                        ? "visit.site_visit_code IN (SELECT site_visit_code FROM environment WHERE " + condition + ")"
                        : condition,
                "with " + StringUtils.uncapitalize(field.label()));
    }

    private InvalidInput unknown(String value, Terms terms) {
        String likely = terms.suggest(value).stream().map(Term::written).collect(joining("” or “"));
        return Parameters.refusal(
                name(),
                value,
                likely.isEmpty()
                        ? "Its terms are listed at /tables/" + vocabulary.tableName() + "."
                        : "Did you mean “" + likely + "”?");
    }
}
