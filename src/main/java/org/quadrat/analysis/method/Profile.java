package org.quadrat.analysis.method;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.quadrat.analysis.option.GroupBy;
import org.quadrat.analysis.option.Option;
import org.quadrat.analysis.option.Options;
import org.quadrat.analysis.study.VisitNeeds;
import org.quadrat.archive.selection.Parameters;
import org.quadrat.ecology.SizeLimit;

/**
 * What is known of a method before it runs.
 *
 * @param name its place in an address
 * @param question what it answers
 * @param reading how to read its result
 */
public record Profile(
        String name,
        String title,
        Topic topic,
        String question,
        String reading,
        SizeLimit limit,
        VisitNeeds needs,
        List<Option<?>> options) {

    public GroupBy groupBy(Parameters given) {
        return groupOption().map(option -> (GroupBy) option.read(given)).orElse(GroupBy.NOTHING);
    }

    /** The options that matter only when the visits are grouped by cluster. */
    public List<Option<?>> clusterOptions() {
        return groupOption().isEmpty()
                ? List.of()
                : Options.OF_CLUSTERS.stream()
                        .filter(option -> !options.contains(option))
                        .toList();
    }

    public List<Option<?>> allOptions() {
        return Stream.concat(options.stream(), clusterOptions().stream()).toList();
    }

    /** The options on which the result depends. */
    public List<Option<?>> optionsInEffect(Parameters given) {
        return mayCluster(given) ? allOptions() : options;
    }

    /** Clustering has a limit of its own, which may be the lower. */
    public SizeLimit limitWith(Parameters given) {
        return mayCluster(given) && SizeLimit.CLUSTERING.maxVisits() < limit.maxVisits() ? SizeLimit.CLUSTERING : limit;
    }

    private boolean mayCluster(Parameters given) {
        return List.of(GroupBy.CLUSTER, GroupBy.AUTOMATIC).contains(groupBy(given));
    }

    private Optional<Option<?>> groupOption() {
        return options.stream().filter(option -> option.name().equals("group")).findFirst();
    }
}
