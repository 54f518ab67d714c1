package org.quadrat.adjudication.suggestion;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.quadrat.access.Viewer;
import org.quadrat.adjudication.draft.DraftName;
import org.quadrat.archive.occurrence.OccurrenceIndex;
import org.quadrat.archive.place.GeoPoint;
import org.quadrat.catalog.Counts;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.taxonomy.Taxon;
import org.quadrat.taxonomy.match.Evidence;
import org.quadrat.taxonomy.match.NameList;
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
    private final OccurrenceIndex occurrences;
    private final MatchLimits limits;

    NameSuggestions(NameMatchers matchers, ArchiveEvidence archive, OccurrenceIndex occurrences, MatchLimits limits) {
        this.matchers = matchers;
        this.archive = archive;
        this.occurrences = occurrences;
        this.limits = limits;
    }

    /**
     * A match for each of some names of a submission, in order.
     *
     * @param all the submission's names, which tell what grew beside each
     * @param near where they were written, if that is known
     */
    public List<NameMatch> matchInDraft(List<DraftName> wanted, List<DraftName> all, List<GeoPoint> near) {
        NameMatcher matcher = matchers.current();
        Map<String, Set<String>> taxaByVisit = new HashMap<>();
        for (DraftName name : all) {
            Set<String> settled = matcher.acceptedCodesOf(name.automatic());
            name.visits()
                    .forEach(visit -> taxaByVisit
                            .computeIfAbsent(visit, it -> new HashSet<>())
                            .addAll(settled));
        }
        Map<String, DraftName> byOriginal =
                wanted.stream().collect(Collectors.toMap(DraftName::original, it -> it, (one, same) -> one));
        return match(
                matcher,
                wanted.stream().map(DraftName::original).toList(),
                matcher.read(all.stream().map(DraftName::original).toList()),
                name -> requireNonNull(byOriginal.get(name)).visits().stream()
                        .flatMap(visit -> taxaByVisit.getOrDefault(visit, Set.of()).stream())
                        .collect(Collectors.toSet()),
                near);
    }

    /** A match for each name of a list that anyone may send, in order. The list has a limit and no place. */
    public List<NameMatch> matchList(List<String> names) {
        if (names.size() > limits.listLength()) {
            throw new InvalidInput("The list has %s. Send at most %s at a time."
                    .formatted(Counts.of(names.size(), "name"), Counts.of(limits.listLength(), "name")));
        }
        NameMatcher matcher = matchers.current();
        NameList list = matcher.read(names);
        return match(matcher, names, list, name -> list.settledTaxa(), List.of());
    }

    /** @param beside the accepted codes of the taxa that a name was written with */
    private List<NameMatch> match(
            NameMatcher matcher,
            List<String> names,
            NameList list,
            Function<String, Set<String>> beside,
            List<GeoPoint> near) {
        List<Evidence.Decision> decisions = archive.decisionsOn(Set.copyOf(names));
        Evidence decided = new Evidence(Map.of(), decisions);
        List<Shortlist> shortlists = names.stream()
                .map(name -> matcher.shortlist(name, list, decided))
                .toList();
        Set<String> candidates =
                shortlists.stream().flatMap(Shortlist::acceptedCodesToWeigh).collect(Collectors.toSet());
        Evidence evidence = new Evidence(archive.recordsOf(candidates, near), decisions);
        Map<Set<String>, Evidence> byCompany = new HashMap<>();
        return shortlists.stream()
                .map(it -> it.ranked(
                        it.isOpenToEvidence()
                                ? byCompany.computeIfAbsent(beside.apply(it.written()), taxa -> amid(taxa, evidence))
                                : evidence))
                .toList();
    }

    private Evidence amid(Set<String> taxa, Evidence evidence) {
        return taxa.isEmpty()
                ? evidence
                : evidence.withCompanions(occurrences.seen().usualCompanionsOf(taxa));
    }

    /** The checklist's names that fit what has been typed so far, best first. */
    public List<Taxon> completions(String typed) {
        return matchers.current().search(typed, limits.completions());
    }
}
