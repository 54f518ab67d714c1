package org.quadrat.submission.deposit;

import jakarta.enterprise.context.ApplicationScoped;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.quadrat.archive.vocabulary.CuratedList;
import org.quadrat.catalog.Counts;
import org.quadrat.catalog.Table;
import org.quadrat.catalog.Term;
import org.quadrat.catalog.Terms;
import org.quadrat.catalog.Vocabularies;
import org.quadrat.catalog.Vocabulary;
import org.quadrat.database.Database;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.tabular.FileLimits;
import org.quadrat.tabular.NamedRow;
import org.quadrat.tabular.UnreadableFile;
import org.quadrat.tabular.input.OpenedSheets;

/** Takes a deposit's definitions of terms, and the citations of its checklist's sources. */
@ApplicationScoped
class Definitions {
    private static final int LONGEST_TERM = 120;

    private final Database database;
    private final Vocabularies vocabularies;

    Definitions(Database database, Vocabularies vocabularies) {
        this.database = database;
        this.vocabularies = vocabularies;
    }

    /** Returns what it did, in words. */
    String loadDictionary(Path file) {
        Function<Vocabulary, Terms> known = vocabularies.cached();
        Map<String, Integer> passedOver = new TreeMap<>();
        AtomicInteger defined = new AtomicInteger();
        forEachRow(file, row -> {
            String written = row.get("data_attribute", "term");
            Optional<Vocabulary> vocabulary = vocabularyOf(row.get("field"));
            Optional<String> term = vocabulary.flatMap(list -> listed(list, known.apply(list), written));
            if (term.isEmpty()) {
                passedOver.merge(row.get("field"), 1, Integer::sum);
            } else if (isGiven(row.get("definition"))) {
                defined.addAndGet(database.call(handle -> handle.execute(
                        "UPDATE %s SET definition = ? WHERE %s = ?"
                                .formatted(
                                        vocabulary.get().tableName(),
                                        vocabulary.get().termColumn()),
                        row.get("definition"),
                        term.get())));
            }
        });
        return "Defined " + Counts.of(defined.get(), "term") + "."
                + (passedOver.isEmpty()
                        ? ""
                        : " Rows that define no term of the archive, by field: " + passedOver + ".");
    }

    void loadSourceCitations(Path checklist) {
        Map<String, String> citations = new HashMap<>();
        forEachRow(checklist, row -> {
            if (isGiven(row.get("taxon_citation"))
                    && row.get("taxon_name").equals(row.get("taxon_accepted", "taxon_name"))) {
                citations.putIfAbsent(row.get("taxon_source"), row.get("taxon_citation"));
            }
        });
        database.run(handle -> citations.forEach((source, citation) ->
                handle.execute("UPDATE taxon_source SET taxon_citation = ? WHERE taxon_source = ?", citation, source)));
    }

    /** The term as the archive has it. It is added, unless it is retired or is of a list that only datasets add to. */
    private Optional<String> listed(Vocabulary vocabulary, Terms terms, String written) {
        Optional<String> term =
                terms.find(written).or(() -> terms.successorOf(written)).map(Term::term);
        boolean addable =
                new CuratedList(vocabulary).takesNewTerms() && !vocabulary.isOpen() && !vocabulary.isWrittenAsCode();
        if (term.isPresent()
                || !addable
                || terms.isRetired(written)
                || written.isEmpty()
                || written.length() > LONGEST_TERM) {
            return term;
        }
        vocabularies.add(vocabulary, written);
        return Optional.of(written);
    }

    /** A dictionary names a list by its table, by one of its columns, or by a field that takes its terms. */
    private static Optional<Vocabulary> vocabularyOf(String field) {
        return Stream.of(Vocabulary.values())
                .filter(list -> List.of(list.tableName(), list.termColumn(), list.keyColumn())
                        .contains(field))
                .findFirst()
                .or(() -> Table.akveg().stream()
                        .filter(table -> table.has(field))
                        .flatMap(table -> Stream.ofNullable(table.field(field).vocabulary()))
                        .findFirst());
    }

    private static boolean isGiven(String text) {
        return !List.of("", "NA", "NULL", "None").contains(text);
    }

    private static void forEachRow(Path file, Consumer<NamedRow> action) {
        String name = String.valueOf(file.getFileName());
        try (OpenedSheets opened = OpenedSheets.open(file, name, FileLimits.DEFAULT)) {
            if (!opened.refusals().isEmpty()) {
                throw opened.refusals().values().iterator().next();
            }
            opened.sheets().forEach(sheet -> NamedRow.forEach(sheet, action));
        } catch (UnreadableFile refusal) {
            throw new InvalidInput(
                    name + (refusal.row() == null ? "" : ", row " + refusal.row()) + ": " + refusal.reason());
        }
    }
}
