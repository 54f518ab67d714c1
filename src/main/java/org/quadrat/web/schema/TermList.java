package org.quadrat.web.schema;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quadrat.archive.query.MetadataQueries;
import org.quadrat.archive.query.TableRows;
import org.quadrat.archive.query.TableView;
import org.quadrat.archive.query.Tables;
import org.quadrat.archive.selection.Selection;
import org.quadrat.catalog.Table;
import org.quadrat.catalog.Vocabulary;

/** One controlled list, as the dictionary shows it. */
public record TermList(Vocabulary vocabulary, List<Entry> entries) {
    /** @param code the key, where it may stand for the term in a file */
    public record Entry(
            String term,
            @Nullable String definition,
            @Nullable String code) {}

    /** The lists that have rows. Those of people, organizations and plot sizes define nothing and grow without end. */
    static List<TermList> read(TableRows rows) {
        Map<String, List<List<@Nullable Object>>> byField = new HashMap<>();
        rows.forEach(
                TableView.of(MetadataQueries.DICTIONARY, Selection.ALL),
                row -> byField.computeIfAbsent(String.valueOf(row.get(0)), field -> new ArrayList<>())
                        .add(row));
        return Stream.of(Vocabulary.values())
                .filter(list ->
                        !list.isOpen() && list != Vocabulary.TAXON_SOURCE && byField.containsKey(list.termColumn()))
                .map(list -> new TermList(
                        list,
                        byField.getOrDefault(list.termColumn(), List.of()).stream()
                                .map(row -> new Entry(
                                        String.valueOf(row.get(1)),
                                        (String) row.get(2),
                                        list.hasPublishedKeys() ? (String) row.get(3) : null))
                                .toList()))
                .toList();
    }

    public String name() {
        return vocabulary.tableName();
    }

    public String label() {
        return Tables.named(name()).orElseThrow().label();
    }

    /** The fields of the data tables that take these terms, as {@code table.field}. */
    public List<String> uses() {
        return Stream.of(Table.values())
                .flatMap(table -> table.fields().stream()
                        .filter(field -> field.vocabulary() == vocabulary)
                        .map(field -> table.tableName() + "." + field.name()))
                .toList();
    }
}
