package org.quadrat.archive.vocabulary;

import static org.quadrat.archive.vocabulary.TermFields.require;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quadrat.access.AuditTrail;
import org.quadrat.access.CurrentViewer;
import org.quadrat.catalog.Term;
import org.quadrat.catalog.Terms;
import org.quadrat.catalog.Vocabularies;
import org.quadrat.database.Database;
import org.quadrat.taxonomy.parser.Spelling;

/** Old and variant spellings of terms, which the validator converts with a warning. */
@ApplicationScoped
public class OldSpellings {
    /** @param term null where the spelling was retired with no successor */
    public record OldSpelling(String spelling, @Nullable String term) {}

    private static final String SAVE = """
            INSERT INTO quadrat.term_spelling (vocabulary, spelling, term) VALUES (?, ?, nullif(?, ''))
            ON CONFLICT (vocabulary, spelling) DO UPDATE SET term = excluded.term
            """;
    private static final String DELETE = "DELETE FROM quadrat.term_spelling WHERE vocabulary = ? AND spelling = ?";
    private static final String REPOINT =
            "UPDATE quadrat.term_spelling SET term = nullif(?, '') WHERE vocabulary = ? AND term IN (?, ?)";

    private final Database database;
    private final Vocabularies vocabularies;
    private final CurrentViewer current;
    private final AuditTrail audit;

    OldSpellings(Database database, Vocabularies vocabularies, CurrentViewer current, AuditTrail audit) {
        this.database = database;
        this.vocabularies = vocabularies;
        this.current = current;
        this.audit = audit;
    }

    public List<OldSpelling> of(CuratedList list) {
        return database.call(handle -> handle.select(
                        "SELECT spelling, term FROM quadrat.term_spelling WHERE vocabulary = ? ORDER BY spelling",
                        list.name())
                .mapTo(OldSpelling.class)
                .list());
    }

    /** @param term blank to retire the spelling */
    @Transactional
    public void add(CuratedList list, String typed, String term) {
        current.get().requireStaff();
        String spelling = Spelling.tidy(typed);
        Terms terms = vocabularies.terms(list.vocabulary());
        require(list.keepsSpellings(), "This list keeps no old spellings.");
        TermFields.checkSpelling(spelling);
        require(
                terms.find(spelling).isEmpty(),
                "“" + spelling + "” is already read as a term. Case, spaces and commas never matter.");
        require(term.isEmpty() || terms.find(term).isPresent(), "The list has no term “" + term + "”.");
        database.run(handle -> handle.execute(SAVE, list.name(), spelling, term));
        audit.record(
                AuditTrail.Kind.DATA,
                null,
                list.name(),
                term.isEmpty() ? "Retired “" + spelling + "”." : "“%s” is now read as “%s”.".formatted(spelling, term));
    }

    @Transactional
    public void remove(CuratedList list, String spelling) {
        current.get().requireStaff();
        if (database.call(handle -> handle.execute(DELETE, list.name(), spelling)) > 0) {
            audit.record(AuditTrail.Kind.DATA, null, list.name(), "Forgot the spelling “" + spelling + "”.");
        }
    }

    void follow(CuratedList list, String before, String after) {
        if (list.keepsSpellings()) {
            database.run(handle -> {
                handle.execute(REPOINT, after, list.name(), before, before);
                handle.execute(SAVE, list.name(), before, after);
                handle.execute(DELETE, list.name(), after);
            });
        }
    }

    void retireWith(CuratedList list, Term removed) {
        database.run(handle -> handle.execute(REPOINT, "", list.name(), removed.term(), removed.written()));
    }
}
