package org.quadrat.taxonomy.match;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.parser.ParsedName;
import org.quadrat.taxonomy.parser.Qualifier;
import org.quadrat.taxonomy.parser.Spelling;

/** Holds a Latin suggestion against all that was written. It can be confident only if it accounts for every word. */
final class LeftoverWords {
    private static final Set<MatchKind> CLAIM_THE_WHOLE_NAME =
            Set.of(MatchKind.EXACT, MatchKind.OTHER_RANK, MatchKind.SPELLING, MatchKind.HYBRID);

    private final Checklist checklist;
    private final NameIndex index;

    LeftoverWords(Checklist checklist, NameIndex index) {
        this.checklist = checklist;
        this.index = index;
    }

    Candidate checked(ParsedName name, Candidate candidate) {
        if (!candidate.isConvincing()) {
            return candidate;
        }
        List<String> cautions = cautions(name, candidate);
        ParsedName other = name.other();
        if (other != null) {
            cautions.addAll(cautions(other, candidate));
        }
        if (cautions.isEmpty()) {
            return candidate;
        }
        Candidate cautious = candidate.withCaution(String.join(" ", cautions));
        boolean doubted = name.has(Qualifier.DOUBT) || name.has(Qualifier.AFFINITY) || name.has(Qualifier.CONCEPT);
        return doubted || CLAIM_THE_WHOLE_NAME.contains(candidate.kind()) ? cautious.as(MatchKind.DOUBTFUL) : cautious;
    }

    private List<String> cautions(ParsedName name, Candidate candidate) {
        List<String> cautions = new ArrayList<>();
        Set<Qualifier> qualifiers = EnumSet.noneOf(Qualifier.class);
        qualifiers.addAll(name.qualifiers());
        if (name.hybridSign()) {
            qualifiers.add(Qualifier.HYBRID);
        }
        if (index.isHybrid(candidate.taxon())) {
            qualifiers.remove(Qualifier.HYBRID);
        }
        // Carex sp. says no more than that the plant is a Carex.
        if (!name.hasEpithet() && candidate.kind() != MatchKind.HYBRID) {
            qualifiers.remove(Qualifier.UNDETERMINED);
        }
        qualifiers.forEach(qualifier -> cautions.add(qualifier.meaning()));

        List<String> words = new ArrayList<>(name.remarks());
        // The rules weigh the last epithet, but for that of a hybrid's parent.
        int weighed = candidate.kind() == MatchKind.HYBRID ? 0 : 1;
        List<String> listed = Spelling.words(candidate.taxon().name());
        name.lower().stream()
                .limit(Math.max(0, name.lower().size() - weighed))
                .map(ParsedName.Lower::epithet)
                .filter(epithet -> !epithet.equals(name.epithet()) && (weighed > 0 || !listed.contains(epithet)))
                .forEach(words::add);
        if (!name.hasEpithet() && !name.authors().isEmpty()) {
            words.add(name.authors());
        } else {
            checklist.authorClash(name, candidate.taxon()).ifPresent(cautions::add);
        }
        if (!words.isEmpty()) {
            cautions.add("“%s” is no part of the listed name.".formatted(String.join(" ", words)));
        }
        return cautions;
    }
}
