package org.quadrat.submission.reading;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.Table;
import org.quadrat.catalog.Unit;

/** The headings that mean each field of one table. */
final class FieldHeadings {
    private static final Map<Table, FieldHeadings> BY_TABLE =
            Stream.of(Table.values()).collect(Collectors.toUnmodifiableMap(table -> table, FieldHeadings::new));

    /** Where two headings mean one field, the surer is taken and the other is not recognised. */
    enum Certainty {
        REMEMBERED,
        NAMED,
        DESCRIBED
    }

    /** @param unit the unit in the heading, where it is not the field's own */
    record Meaning(
            Field field, Certainty certainty, @Nullable String unit) {}

    private final Map<String, Meaning> meanings = new HashMap<>();
    private final Set<String> derived = new HashSet<>();

    private FieldHeadings(Table table) {
        for (Field field : table.fields()) {
            add(field, Certainty.NAMED, List.of(field.name()));
            add(field, Certainty.NAMED, field.spellings());
        }
        for (Field field : table.fields()) {
            add(field, Certainty.DESCRIBED, List.of(field.label(), field.labelWithUnit(), stem(field)));
            add(field, Certainty.DESCRIBED, everydayWords(field));
        }
        derivedColumns(table).forEach(name -> derived.add(Heading.fold(name)));
    }

    static FieldHeadings of(Table table) {
        return requireNonNull(BY_TABLE.get(table));
    }

    Optional<Meaning> meaning(Heading heading) {
        return Optional.ofNullable(meanings.get(heading.key()))
                .or(() -> Optional.ofNullable(meanings.get(heading.stem()))
                        .map(stem -> new Meaning(stem.field(), Certainty.DESCRIBED, unit(stem.field(), heading))));
    }

    /** Whether the archive's own downloads add this column to the table. */
    boolean isDerived(Heading heading) {
        return derived.contains(heading.key());
    }

    /**
     * A remark on a date, a term or a coordinate describes its form, which the cells show for themselves. They do not
     * show whether a northing is in feet or metres.
     */
    static @Nullable String unit(Field field, Heading heading) {
        if (field.type().isCoordinate()) {
            return Unit.written(heading.remark())
                    .filter(unit -> unit == Unit.FOOT || unit == Unit.METRE)
                    .map(Unit::symbol)
                    .orElse(null);
        }
        boolean measured = field.unit() != null && field.type().isNumeric();
        String written = Heading.fold(heading.remark());
        return !measured
                        || written.isEmpty()
                        || written.equals(Heading.fold(String.valueOf(field.unit())))
                        || Heading.fold(stem(field) + written).equals(Heading.fold(field.name()))
                ? null
                : heading.remark();
    }

    private void add(Field field, Certainty certainty, List<String> headings) {
        headings.forEach(heading -> meanings.putIfAbsent(Heading.fold(heading), new Meaning(field, certainty, null)));
    }

    private static String stem(Field field) {
        return field.unit() == null ? field.name() : field.name().replaceFirst("_(?:deg_c|[a-z]+2?)$", "");
    }

    private static List<String> everydayWords(Field field) {
        return switch (field.name()) {
            case "site_visit_code" -> List.of("visit", "site visit");
            case "site_code" -> List.of("site");
            case "latitude_dd" -> List.of("lat");
            case "longitude_dd" -> List.of("lon", "long");
            case "name_original" -> List.of("species", "taxon", "scientific name");
            case "cover_percent" -> List.of("percent cover");
            default -> List.of();
        };
    }

    private static List<String> derivedColumns(Table table) {
        if (table == Table.SITE_VISIT) {
            return List.of("perspective", "cover_method", "plot_dimensions_m", "latitude_dd", "longitude_dd");
        }
        if (table == Table.PHOTO) {
            return List.of("url", "code_accepted", "name_accepted");
        }
        return table.holdsTaxa() ? List.of("code_accepted", "name_accepted") : List.of();
    }
}
