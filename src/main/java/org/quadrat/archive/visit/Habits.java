package org.quadrat.archive.visit;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The order in which a plot is read: from the canopy down to the ground. */
public final class Habits {
    /** A mixed habit, such as "dwarf shrub, shrub", lies between its parts. One that is not listed comes last. */
    public static final Comparator<String> TOP_DOWN =
            Comparator.comparingDouble(Habits::depth).thenComparing(Comparator.naturalOrder());

    private static final List<String> STRATA = List.of(
            "coniferous tree",
            "deciduous tree",
            "tree",
            "shrub",
            "dwarf shrub",
            "vine",
            "graminoid",
            "forb",
            "parasitic/saprophytic",
            "spore-bearing",
            "moss",
            "liverwort",
            "hornwort",
            "lichen");

    private Habits() {}

    private static double depth(String habit) {
        return Stream.of(habit.split(", ", -1))
                .mapToInt(part -> STRATA.contains(part) ? STRATA.indexOf(part) : STRATA.size())
                .average()
                .orElseThrow();
    }
}
