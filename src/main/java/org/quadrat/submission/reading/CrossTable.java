package org.quadrat.submission.reading;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.Table;

/**
 * A wide table of cover, which is turned into one row for each cell that is not blank.
 *
 * @param zero null until the contributor has said what 0 means
 * @param rows in a relevé table, the targets of the rows that describe the plots, by their labels. Those of the row of
 *     headings stand under an empty label
 */
public record CrossTable(Orientation orientation, @Nullable Zero zero, Map<String, String> rows) {
    /** What stands in the place of species in the tables that can be crossed. */
    private static final List<String> SUBJECTS =
            List.of("name_original", "abiotic_element", "ground_element", "structural_group");

    public enum Orientation {
        /** A row for each visit and a column for each species. */
        VISITS_BY_SPECIES,
        SPECIES_BY_VISITS
    }

    public enum Zero {
        TRACE,
        /** Searched for and not found. */
        ABSENT,
        NO_ROW
    }

    public CrossTable {
        // Layouts of format 1 have no rows.
        rows = Collections.unmodifiableMap(new LinkedHashMap<>(Objects.requireNonNullElse(rows, Map.of())));
    }

    public CrossTable(Orientation orientation, @Nullable Zero zero) {
        this(orientation, zero, Map.of());
    }

    /** What the headings of the cover columns hold in a crew's sheet. */
    String headingTarget() {
        String plot = Targets.split(rows.getOrDefault("", "")).stream()
                .filter(Targets::exists)
                .findFirst()
                .orElse(Role.PLOT.target());
        return orientation == Orientation.VISITS_BY_SPECIES ? Targets.NAME : plot;
    }

    /** The field that the headings of the cover columns hold. Empty when the table has no wide form. */
    Optional<String> headingField(Table table) {
        return subjectOf(table)
                .map(subject -> orientation == Orientation.VISITS_BY_SPECIES ? subject : "site_visit_code");
    }

    /** Whether the layout itself gives the field its values: the cover, and what the headings name. */
    public boolean supplies(Table table, Field field) {
        return field.name().equals("cover_percent")
                || headingField(table).filter(field.name()::equals).isPresent();
    }

    public static Optional<String> subjectOf(Table table) {
        if (!table.has("cover_percent")) {
            return Optional.empty();
        }
        return SUBJECTS.stream().filter(table::has).findFirst();
    }
}
