package org.quadrat.submission.check;

import java.util.Map;
import java.util.Set;
import org.quadrat.catalog.Vocabulary;
import org.quadrat.taxonomy.Checklist;

/**
 * The judgements that the validator leaves to its caller.
 *
 * @param proposedTerms new terms of closed vocabularies that are let in, for a reviewer to see
 */
public record CallerDecisions(NameRule names, Map<Vocabulary, Set<String>> proposedTerms) {
    public static CallerDecisions trusting(Checklist checklist) {
        return new CallerDecisions(new TrustedNames(checklist), Map.of());
    }

    boolean proposes(Vocabulary vocabulary, String term) {
        return proposedTerms.getOrDefault(vocabulary, Set.of()).contains(term);
    }
}
