package org.quadrat.adjudication.suggestion;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.quadrat.access.Viewer;
import org.quadrat.archive.place.GeoPoint;
import org.quadrat.catalog.Counts;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.taxonomy.Taxon;
import org.quadrat.taxonomy.match.Evidence;
import org.quadrat.taxonomy.match.NameMatch;
import org.quadrat.taxonomy.match.NameMatcher;
import org.quadrat.taxonomy.match.NameMatchers;
import org.quadrat.taxonomy.match.Shortlist;

/**
 * The matcher, informed by the archive as the current viewer sees it. Reasons quote that evidence, so suggestions that
 * others will read must be made with their sight: see {@link Viewer#confinedTo}.
 */
@ApplicationScoped
public class NameSuggestions {
    private final NameMatchers matchers;
    private final ArchiveEvidence archive;
    private final MatchLimits limits;

    NameSuggestions(NameMatchers matchers, ArchiveEvidence archive, MatchLimits limits) {
        this.matchers = matchers;
        this.archive = archive;
        this.limits = limits;
    }

    /**
     * A match for each name, in order, at the cost of three queries in all.
     *
     * @param near where the names were written, if that is known
     */
    public List<NameMatch> match(List<String> names, List<GeoPoint> near) {
        NameMatcher matcher = matchers.current();
        List<Evidence.Decision> decisions = archive.decisionsOn(Set.copyOf(names));
        Evidence decided = new Evidence(Map.of(), decisions);
        List<Shortlist> shortlists =
                names.stream().map(name -> matcher.shortlist(name, decided)).toList();
        Set<String> candidates =
                shortlists.stream().flatMap(Shortlist::acceptedCodesToWeigh).collect(Collectors.toSet());
        Evidence evidence = new Evidence(archive.recordsOf(candidates, near), decisions);
        return shortlists.stream().map(it -> it.ranked(evidence)).toList();
    }

    /** The same for a list that anyone may send, which has a limit and no place. */
    public List<NameMatch> matchList(List<String> names) {
        if (names.size() > limits.listLength()) {
            throw new InvalidInput("The list has %s. Send at most %s at a time."
                    .formatted(Counts.of(names.size(), "name"), Counts.of(limits.listLength(), "name")));
        }
        return match(names, List.of());
    }

    /** The checklist's names that fit what has been typed so far, best first. */
    public List<Taxon> completions(String typed) {
        return matchers.current().search(typed, limits.completions());
    }
}
