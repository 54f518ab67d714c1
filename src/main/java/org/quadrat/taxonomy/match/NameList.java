package org.quadrat.taxonomy.match;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the other names of a submission, or of a pasted list, say about one of them. Get it from {@link NameMatcher#read}. */
public final class NameList {
    /** For a name that comes alone. */
    public static final NameList NONE = new NameList(Map.of(), null);

    private final Map<String, String> writtenByAcceptedCode;
    private final @Nullable CodeShape codeHabit;

    NameList(Map<String, String> writtenByAcceptedCode, @Nullable CodeShape codeHabit) {
        this.writtenByAcceptedCode = writtenByAcceptedCode;
        this.codeHabit = codeHabit;
    }

    /** The accepted codes of the taxa that the list names beyond doubt. */
    public Set<String> settledTaxa() {
        return writtenByAcceptedCode.keySet();
    }

    @Nullable
    CodeShape codeHabit() {
        return codeHabit;
    }

    /** A crew that garbles or shortens a name once has often written it properly elsewhere. */
    Candidate weigh(Candidate candidate) {
        String written = writtenByAcceptedCode.get(candidate.taxon().acceptedCode());
        boolean damaged = candidate.kind() == MatchKind.SPELLING
                || candidate.kind() == MatchKind.ABBREVIATION
                || candidate.kind() == MatchKind.SIMILAR;
        return written != null && damaged
                ? candidate.supportedBy(RuleWeights.IN_SAME_LIST, "The same list has “%s”.".formatted(written))
                : candidate;
    }
}
