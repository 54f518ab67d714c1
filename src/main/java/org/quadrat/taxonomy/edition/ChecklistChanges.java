package org.quadrat.taxonomy.edition;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The difference that an edition makes.
 *
 * @param names how many the checklist has afterwards, kept ones included
 * @param changes by kind, then those that touch most records first
 * @param notes a sentence for each name of another system's checklist that is not listed as the file has it
 */
public record ChecklistChanges(int names, List<NameChange> changes, List<String> notes) {

    public List<NameChange> of(NameChange.Kind kind) {
        return changes.stream().filter(it -> it.kind() == kind).toList();
    }

    /** Such as "16,761 names: 12 added, 0 removed, 1 kept, 3 moved, 0 recoded, 5 revised". */
    public String summary() {
        return Stream.of(NameChange.Kind.values())
                .map(kind -> String.format(
                        Locale.ROOT, "%,d %s", of(kind).size(), kind.name().toLowerCase(Locale.ROOT)))
                .collect(joining(", ", String.format(Locale.ROOT, "%,d names: ", names), ""));
    }
}
