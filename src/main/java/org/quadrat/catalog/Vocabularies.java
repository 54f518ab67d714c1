package org.quadrat.catalog;

import static java.util.stream.Collectors.joining;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quadrat.database.Database;

/** Reads the vocabularies as the current viewer sees them. */
@ApplicationScoped
public class Vocabularies {
    private static final String STAMP = Stream.concat(
                    Stream.of(Table.values())
                            .flatMap(table -> table.fields().stream())
                            .map(Field::vocabulary)
                            .filter(Objects::nonNull)
                            .map(Vocabulary::tableName),
                    Stream.of("quadrat.term_spelling", "quadrat.cover_scale"))
            .distinct()
            .map(table -> "SELECT xmin FROM " + table)
            .collect(joining(" UNION ALL ", "SELECT count(*) || ' ' || sum(xmin::text::bigint) FROM (", ") AS terms"));

    private final Database database;

    Vocabularies(Database database) {
        this.database = database;
    }

    public Terms terms(Vocabulary vocabulary) {
        String select =
                "SELECT %1$s::text AS key, %2$s AS term, %3$s AS written, definition, %4$s AS kind FROM %5$s ORDER BY %6$s"
                        .formatted(
                                vocabulary.keyColumn(),
                                vocabulary.termColumn(),
                                vocabulary.writtenColumn(),
                                vocabulary == Vocabulary.GROUND_ELEMENT ? "element_type" : "NULL",
                                vocabulary.tableName(),
                                vocabulary.hasTextKey() ? "written" : vocabulary.keyColumn());
        return database.call(handle -> new Terms(
                vocabulary,
                handle.select(select).mapTo(Term.class).list(),
                handle.select(
                                "SELECT spelling, coalesce(term, '') FROM quadrat.term_spelling WHERE vocabulary = ?",
                                vocabulary.tableName())
                        .map((row, context) -> Map.entry(row.getString(1), row.getString(2)))
                        .collectToMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    /** Changes with any term, old spelling or cover scale that plot data can use. */
    public String stamp() {
        return database.call(handle -> handle.select(STAMP).mapTo(String.class).one());
    }

    /** A reader that loads each vocabulary once, for one piece of work. */
    public Function<Vocabulary, Terms> cached() {
        Map<Vocabulary, Terms> loaded = new EnumMap<>(Vocabulary.class);
        return vocabulary -> loaded.computeIfAbsent(vocabulary, this::terms);
    }

    /** Adds a term unless it is there. One of a list with text keys gets a code made from its letters. */
    public void add(Vocabulary vocabulary, String term) {
        database.lock("vocabulary " + vocabulary.tableName());
        database.run(handle -> {
            String table = vocabulary.tableName();
            boolean known = handle.select(
                            "SELECT EXISTS (SELECT FROM %s WHERE %s = ?)".formatted(table, vocabulary.writtenColumn()),
                            term)
                    .mapTo(Boolean.class)
                    .one();
            if (known) {
                return;
            }
            if (vocabulary.hasTextKey()) {
                handle.execute(
                        "INSERT INTO %s (%s, %s) VALUES (?, ?)"
                                .formatted(table, vocabulary.keyColumn(), vocabulary.termColumn()),
                        freeCode(vocabulary, term),
                        term);
            } else {
                handle.execute("INSERT INTO %s (%s) VALUES (?)".formatted(table, vocabulary.termColumn()), term);
            }
        });
    }

    private String freeCode(Vocabulary vocabulary, String term) {
        if (vocabulary.isWrittenAsCode()) {
            return term;
        }
        Set<String> taken = terms(vocabulary).all().stream().map(Term::key).collect(Collectors.toSet());
        String letters = term.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
        String stem = letters.isEmpty()
                ? "term"
                : letters.substring(0, Math.min(letters.length(), Vocabulary.CODE_LENGTH - 4));
        String code = stem;
        for (int number = 2; taken.contains(code); number++) {
            code = stem + number;
        }
        return code;
    }
}
