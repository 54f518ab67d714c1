package org.quadrat.taxonomy.match;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quadrat.taxonomy.Taxon;
import org.quadrat.taxonomy.parser.Spelling;

/** What the archive knows that bears on a name. It must hold only what the viewer may see: reasons quote it. */
public final class Evidence {
    /** An archive with no records and no decisions. */
    public static final Evidence NONE = new Evidence(Map.of(), List.of());

    /**
     * In how many visits a taxon is present, and how far the nearest is from where the name was written.
     *
     * @param orMore whether counting stopped before the end
     */
    public record Recorded(
            long visits, boolean orMore, @Nullable Double nearestKm) {}

    /** A project's choice of a checklist name for a written one. */
    public record Decision(String nameOriginal, String taxonCode, String projectCode) {}

    private final Map<String, Recorded> recorded;
    private final Map<String, List<Decision>> decisions;
    private final Map<String, Double> companions;

    public Evidence(Map<String, Recorded> recordedByAcceptedCode, Collection<Decision> decisions) {
        this(
                Map.copyOf(recordedByAcceptedCode),
                decisions.stream().collect(Collectors.groupingBy(it -> Spelling.key(it.nameOriginal()))),
                Map.of());
    }

    private Evidence(
            Map<String, Recorded> recorded, Map<String, List<Decision>> decisions, Map<String, Double> companions) {
        this.recorded = recorded;
        this.decisions = decisions;
        this.companions = companions;
    }

    /** @param shares by accepted code, how often each taxon grows with those that one name was written beside */
    public Evidence withCompanions(Map<String, Double> shares) {
        return new Evidence(recorded, decisions, shares);
    }

    double shareAsCompanion(Taxon taxon) {
        return companions.getOrDefault(taxon.acceptedCode(), 0.0);
    }

    Optional<Recorded> recordsOf(Taxon taxon) {
        return Optional.ofNullable(recorded.get(taxon.acceptedCode())).filter(it -> it.visits() > 0);
    }

    List<Decision> decisionsOn(String written) {
        return decisions.getOrDefault(Spelling.key(written), List.of());
    }
}
