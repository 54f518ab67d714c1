package org.quadrat.submission.store;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import org.quadrat.catalog.Vocabulary;
import org.quadrat.database.Database;

/** Terms that a contributor asks to have added. They count as known in the draft, and publishing adds them. */
@ApplicationScoped
public class TermProposals {
    private final Database database;
    private final Submissions submissions;

    TermProposals(Database database, Submissions submissions) {
        this.database = database;
        this.submissions = submissions;
    }

    public Map<Vocabulary, Set<String>> of(UUID submission) {
        return database.call(handle -> handle.select(
                        "SELECT vocabulary, term FROM quadrat.term_proposal WHERE submission_id = ?", submission)
                .map((row, context) ->
                        Map.entry(Vocabulary.named(row.getString(1)).orElseThrow(), row.getString(2)))
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, TreeMap::new, Collectors.mapping(Map.Entry::getValue, Collectors.toSet()))));
    }

    @Transactional
    public void propose(UUID submission, Vocabulary vocabulary, String term) {
        change(
                "INSERT INTO quadrat.term_proposal VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
                submission,
                vocabulary,
                term);
    }

    @Transactional
    public void withdraw(UUID submission, Vocabulary vocabulary, String term) {
        change(
                "DELETE FROM quadrat.term_proposal WHERE submission_id = ? AND vocabulary = ? AND term = ?",
                submission,
                vocabulary,
                term);
    }

    private void change(String statement, UUID submission, Vocabulary vocabulary, String term) {
        submissions.edit(submission);
        database.run(handle -> handle.execute(statement, submission, vocabulary.tableName(), term));
    }
}
