package org.quadrat.archive.vocabulary;

import static org.quadrat.archive.vocabulary.TermFields.require;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.sql.SQLException;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jdbi.v3.core.statement.UnableToExecuteStatementException;
import org.quadrat.access.AuditTrail;
import org.quadrat.access.CurrentViewer;
import org.quadrat.archive.project.Projects;
import org.quadrat.catalog.Term;
import org.quadrat.catalog.Vocabularies;
import org.quadrat.catalog.Vocabulary;
import org.quadrat.database.Database;
import org.quadrat.refusal.Conflict;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.refusal.NoSuchRecord;

/** Adds, changes and removes terms. Records refer to a term by its key, so they follow a new spelling. */
@ApplicationScoped
public class TermEditing {
    private static final String FOREIGN_KEY_VIOLATION = "23503";

    private final Database database;
    private final Vocabularies vocabularies;
    private final OldSpellings spellings;
    private final CurrentViewer current;
    private final AuditTrail audit;

    TermEditing(
            Database database,
            Vocabularies vocabularies,
            OldSpellings spellings,
            CurrentViewer current,
            AuditTrail audit) {
        this.database = database;
        this.vocabularies = vocabularies;
        this.spellings = spellings;
        this.current = current;
        this.audit = audit;
    }

    public Term withKey(CuratedList list, String key) {
        return vocabularies.terms(list.vocabulary()).all().stream()
                .filter(it -> it.key().equals(key))
                .findFirst()
                .orElseThrow(() -> new NoSuchRecord("term"));
    }

    @Transactional
    public Term add(CuratedList list, TermFields typed) {
        Vocabulary vocabulary = lock(list);
        TermFields fields = typed.checked(list);
        require(list.takesNewTerms(), "This list takes no new terms here.");
        require(
                !vocabulary.isWrittenAsCode() || !fields.code().isEmpty(),
                "Give the code, which is what people write for this list.");
        requireFree(list, fields.term(), "");
        if (vocabulary.hasTextKey() && !fields.code().isEmpty()) {
            requireFree(list, fields.code(), "");
            execute(list, "INSERT INTO %1$s (%2$s, %3$s) VALUES (?, ?)", fields.code(), fields.term());
        } else {
            vocabularies.add(vocabulary, fields.term());
        }
        Term added = vocabularies.terms(vocabulary).find(fields.term()).orElseThrow();
        describe(list, added, fields);
        if (vocabulary.isOpen()) {
            execute(list, "UPDATE %1$s SET listed = true WHERE %2$s::text = ?", added.key());
        }
        record(list, "Added “" + added.term() + "”.");
        return added;
    }

    /** A term that is respelt leaves its old spelling behind, so that files which use it still read. */
    @Transactional
    public void edit(CuratedList list, String key, TermFields typed) {
        lock(list);
        Term old = withKey(list, key);
        TermFields fields = typed.checked(list);
        if (!fields.term().equals(old.term())) {
            require(!list.isFixed(old), "The archive's rules know this term by its spelling, so it cannot be respelt.");
            requireFree(list, fields.term(), key);
            execute(list, "UPDATE %1$s SET %3$s = ? WHERE %2$s::text = ?", fields.term(), key);
            spellings.follow(list, old.term(), fields.term());
            record(list, "Respelt “%s” as “%s”.".formatted(old.term(), fields.term()));
        }
        TermFields before = TermFields.of(old);
        if (!fields.definition().equals(before.definition())
                || (list.hasKinds() && !fields.kind().equals(before.kind()))) {
            describe(list, old, fields);
            record(
                    list,
                    "Defined “%s”%s: %s"
                            .formatted(
                                    fields.term(),
                                    list.hasKinds() ? " (" + fields.kind() + ")" : "",
                                    fields.definition()));
        }
    }

    @Transactional
    public Term remove(CuratedList list, String key) {
        lock(list);
        Term term = withKey(list, key);
        require(!list.isFixed(term), "The archive's rules rely on this term, so it cannot be removed.");
        try {
            execute(list, "DELETE FROM %1$s WHERE %2$s::text = ?", key);
        } catch (UnableToExecuteStatementException refusal) {
            SQLException cause = ExceptionUtils.throwableOfType(refusal, SQLException.class);
            if (cause != null && FOREIGN_KEY_VIOLATION.equals(cause.getSQLState())) {
                throw new Conflict("Records use “" + term.term() + "”, so it cannot be removed.");
            }
            throw refusal;
        }
        spellings.retireWith(list, term);
        record(list, "Removed “" + term.term() + "”.");
        return term;
    }

    /** Publishing looks terms up by their spelling, so none may change under it. */
    private Vocabulary lock(CuratedList list) {
        current.get().requireStaff();
        database.lock(Projects.PUBLISHING_LOCK);
        return list.vocabulary();
    }

    private void requireFree(CuratedList list, String written, String ownKey) {
        vocabularies
                .terms(list.vocabulary())
                .find(written)
                .filter(it -> !it.key().equals(ownKey))
                .ifPresent(taken -> {
                    throw new InvalidInput(
                            "“%s” would be read as “%s”, which the list already has.".formatted(written, taken.term()));
                });
    }

    private void describe(CuratedList list, Term term, TermFields fields) {
        execute(
                list,
                "UPDATE %1$s SET definition = nullif(?, '') WHERE %2$s::text = ?",
                fields.definition(),
                term.key());
        if (list.hasKinds()) {
            require(
                    !fields.kind().equals("ground") || !isAbioticTopCover(term),
                    "Abiotic top cover uses this element, so it must stay abiotic or both.");
            execute(list, "UPDATE %1$s SET element_type = ? WHERE %2$s = ?", fields.kind(), term.key());
        }
    }

    private boolean isAbioticTopCover(Term element) {
        return database.call(handle -> handle.select(
                        "SELECT EXISTS (SELECT FROM abiotic_top_cover WHERE abiotic_element_code = ?)", element.key())
                .mapTo(Boolean.class)
                .one());
    }

    /** The statement takes the list's table, key column and term column. */
    private void execute(CuratedList list, String statement, Object... values) {
        Vocabulary vocabulary = list.vocabulary();
        database.run(handle -> handle.execute(
                statement.formatted(list.name(), vocabulary.keyColumn(), vocabulary.termColumn()), values));
    }

    private void record(CuratedList list, String detail) {
        audit.record(AuditTrail.Kind.DATA, null, list.name(), detail);
    }
}
