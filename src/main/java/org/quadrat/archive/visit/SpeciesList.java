package org.quadrat.archive.visit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A visit's vegetation under one cover type, grouped by habit. */
public record SpeciesList(String coverType, List<Stratum> strata, Cover liveCover) {
    /** The rows of one habit: greatest cover first, then traces, the dead and the absent. */
    public record Stratum(String habit, List<CoverRecord> records, Cover liveCover) {}

    private static final Comparator<CoverRecord> GREATEST_FIRST = Comparator.comparing(
                    (CoverRecord record) -> record.cover().isAbsent())
            .thenComparing(CoverRecord::dead)
            .thenComparing(CoverRecord::percent, Comparator.reverseOrder())
            .thenComparing(record -> record.accepted().name());

    /** One list for each cover type, in the order in which the records first name them. */
    static List<SpeciesList> of(List<CoverRecord> records) {
        return records.stream()
                .collect(Collectors.groupingBy(CoverRecord::coverType, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(type -> new SpeciesList(type.getKey(), strata(type.getValue()), liveCover(type.getValue())))
                .toList();
    }

    private static List<Stratum> strata(List<CoverRecord> records) {
        Map<String, List<CoverRecord>> byHabit = new TreeMap<>(Habits.TOP_DOWN);
        records.stream()
                .sorted(GREATEST_FIRST)
                .forEach(record -> byHabit.computeIfAbsent(record.accepted().habit(), habit -> new ArrayList<>())
                        .add(record));
        return byHabit.entrySet().stream()
                .map(habit -> new Stratum(habit.getKey(), habit.getValue(), liveCover(habit.getValue())))
                .toList();
    }

    private static Cover liveCover(List<CoverRecord> records) {
        return Cover.sum(records.stream().filter(CoverRecord::isAlive).toList());
    }
}
