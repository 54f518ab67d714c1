package org.quadrat.submission.reading;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.Table;
import org.quadrat.submission.draft.Conventions;
import org.quadrat.submission.reading.FieldHeadings.Certainty;
import org.quadrat.submission.reading.FieldHeadings.Meaning;

/**
 * How a row of headings fits one table.
 *
 * @param columns as in a {@link Layout}
 * @param units as in {@link Conventions}
 */
record HeadingFit(Table table, Map<Integer, String> columns, Map<String, String> units) {

    /** @param remembered fields' names by folded heading */
    static HeadingFit of(Table table, List<Heading> headings, Map<String, String> remembered) {
        FieldHeadings spellings = FieldHeadings.of(table);
        Map<Integer, String> columns = new TreeMap<>();
        Map<Integer, Meaning> meanings = new TreeMap<>();
        for (int column = 0; column < headings.size(); column++) {
            Heading heading = headings.get(column);
            String name = heading.key().isEmpty() ? null : remembered.get(heading.key());
            Meaning meaning = spellings.meaning(heading).orElse(null);
            if (name != null && table.has(name)) {
                Field field = table.field(name);
                meanings.put(column, new Meaning(field, Certainty.REMEMBERED, FieldHeadings.unit(field, heading)));
            } else if (meaning != null && (meaning.certainty() == Certainty.NAMED || !Layout.IGNORED.equals(name))) {
                meanings.put(column, meaning);
            } else if (Layout.IGNORED.equals(name) || spellings.isDerived(heading)) {
                columns.put(column, Layout.IGNORED);
            }
        }
        Set<Field> sure = meanings.values().stream()
                .filter(meaning -> meaning.certainty() != Certainty.DESCRIBED)
                .map(Meaning::field)
                .collect(Collectors.toSet());
        Map<String, String> units = new TreeMap<>();
        meanings.forEach((column, meaning) -> {
            if (meaning.certainty() != Certainty.DESCRIBED || !sure.contains(meaning.field())) {
                columns.put(column, meaning.field().name());
                if (meaning.unit() != null) {
                    units.put(meaning.field().name(), meaning.unit());
                }
            }
        });
        return new HeadingFit(table, columns, units);
    }

    /** The fields that a sheet cannot do without. A visit's own code can be derived from its site and date. */
    static Stream<Field> needed(Table table) {
        return table.fields().stream()
                .filter(Field::required)
                .filter(field -> table != Table.SITE_VISIT || !field.name().equals("site_visit_code"));
    }

    boolean has(String fieldName) {
        return columns.containsValue(fieldName);
    }

    long found() {
        return columns.values().stream().filter(table::has).distinct().count();
    }

    long missing() {
        return needed(table).filter(field -> !has(field.name())).count();
    }

    double share() {
        return (double) found() / table.fields().size();
    }
}
