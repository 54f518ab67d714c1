package org.quadrat.web.submission;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.quadrat.catalog.CoverScale;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.FieldType;
import org.quadrat.catalog.Table;
import org.quadrat.catalog.Unit;
import org.quadrat.submission.draft.Conventions;
import org.quadrat.submission.reading.CrossTable;
import org.quadrat.submission.reading.Layout;
import org.quadrat.submission.reading.Preview;
import org.quadrat.submission.reading.Role;
import org.quadrat.submission.reading.Targets;
import org.quadrat.submission.store.StoredSheet;
import org.quadrat.tabular.Dialect;

/** The form on which a contributor sees how a sheet was read and corrects it. */
public record LayoutForm(StoredSheet sheet, Preview preview, List<CoverScale> scales) {
    private static final int PREVIEW_ROWS = 5;

    static final String CUSTOM = "custom";

    /** @param chosen the symbol of the unit that the sheet is read in */
    public record Measurement(Field field, List<Unit> units, String chosen) {}

    public Layout layout() {
        return sheet.layout();
    }

    public List<Table> tables() {
        return List.of(Table.values());
    }

    /** Its table's, or those that a crew's sheet feeds. */
    public List<Field> fields() {
        Table table = layout().table();
        CrossTable cross = layout().crossTable();
        return table != null
                ? table.fields()
                : Stream.of(
                                layout().columns().values(),
                                cross == null ? List.<String>of() : cross.rows().values())
                        .flatMap(Collection::stream)
                        .flatMap(targets -> Targets.split(targets).stream())
                        .flatMap(target -> Targets.field(target).stream())
                        .map(Targets.TableField::field)
                        .distinct()
                        .toList();
    }

    public boolean ofCrew() {
        return layout().table() == null;
    }

    /** Any row of a relevé table may turn out to describe the plots. */
    public SheetGrid grid() {
        int hidden = ofCrew()
                        && layout().crossTable() != null
                        && layout().crossTable().orientation() == CrossTable.Orientation.SPECIES_BY_VISITS
                ? 0
                : Math.max(0, preview.body().size() - PREVIEW_ROWS);
        return new SheetGrid(
                sheet.id(),
                sheet.name(),
                layout(),
                preview.headings(),
                preview.rows().subList(0, preview.rows().size() - hidden),
                true);
    }

    /** What can hold for all rows of a crew's sheet, by target. */
    public Map<String, DropDownEntry> fixedTargets() {
        Map<String, DropDownEntry> fixed = new LinkedHashMap<>();
        Stream.concat(
                        Stream.of(
                                Role.PLOT.target(),
                                Role.LAYER.target(),
                                Role.YEAR.target(),
                                Targets.DATE,
                                Targets.LATITUDE,
                                Targets.LONGITUDE),
                        layout().fixedValues().keySet().stream())
                .forEach(target -> fixed.put(
                        target,
                        new DropDownEntry(layout().fixedValues().getOrDefault(target, ""), Targets.label(target))));
        return fixed;
    }

    /** The fields that no column gives, the required ones first. */
    public List<Field> unmapped() {
        return fields().stream()
                .filter(field -> !ofCrew())
                .filter(field -> !layout().columns().containsValue(field.name()))
                .filter(field -> layout().crossTable() == null
                        || !layout().crossTable().supplies(requireNonNull(layout().table()), field))
                .sorted(Comparator.comparing(field -> !field.required()))
                .toList();
    }

    public List<Measurement> measurements() {
        return fields().stream()
                .filter(field ->
                        !Unit.optionsFor(field).isEmpty() && !unmapped().contains(field))
                .map(field -> {
                    String written = sheet.conventions().units().getOrDefault(field.name(), field.unit());
                    return new Measurement(
                            field,
                            Unit.optionsFor(field),
                            Unit.written(written)
                                    .or(() -> Unit.written(field.unit()))
                                    .orElseThrow()
                                    .symbol());
                })
                .toList();
    }

    public boolean has(String field) {
        return ofCrew() || fields().stream().anyMatch(it -> it.name().equals(field));
    }

    public boolean hasDates() {
        return fields().stream().anyMatch(field -> field.type() == FieldType.DATE);
    }

    public boolean canBeCrossed() {
        Table table = layout().table();
        return table == null || CrossTable.subjectOf(table).isPresent();
    }

    /** What each of the form's own controls holds, by its name. */
    public String value(String control) {
        Conventions conventions = sheet.conventions();
        CrossTable cross = layout().crossTable();
        String scale = conventions.coverScale();
        boolean stored =
                scale == null || scales.stream().anyMatch(it -> it.name().equals(scale));
        return Objects.toString(
                switch (control) {
                    case "encoding" -> layout().encoding();
                    case "separator" -> layout().separator() == null ? null : (int) layout().separator();
                    case "orientation" -> cross == null ? null : cross.orientation();
                    case "zero" -> cross == null ? null : cross.zero();
                    case "decimal_mark" -> conventions.decimalMark();
                    case "date_order" -> conventions.dateOrder();
                    case "datum" -> conventions.coordinateSystem();
                    case "cover_scale" -> stored ? scale : CUSTOM;
                    case "classes" -> stored ? null : scale;
                    case "below_one" -> conventions.belowOnePercent();
                    default -> throw new IllegalArgumentException(control);
                },
                "");
    }

    public List<DropDownEntry> options(String control) {
        return switch (control) {
            case "encoding" -> Dialect.ENCODINGS.stream().map(DropDownEntry::of).toList();
            case "separator" ->
                Dialect.SEPARATORS.stream()
                        .map(it -> new DropDownEntry(String.valueOf((int) it), it == '\t' ? "tab" : it.toString()))
                        .toList();
            case "orientation" ->
                List.of(
                        new DropDownEntry("VISITS_BY_SPECIES", "Cross table: a row for each visit"),
                        new DropDownEntry("SPECIES_BY_VISITS", "Cross table: a column for each visit"));
            case "zero" ->
                List.of(
                        new DropDownEntry("NO_ROW", "Not recorded: make no row"),
                        new DropDownEntry("TRACE", "Present as a trace"),
                        new DropDownEntry("ABSENT", "Searched for and absent"));
            case "decimal_mark" ->
                List.of(
                        new DropDownEntry("POINT", "Point, as in 12.5"),
                        new DropDownEntry("COMMA", "Comma, as in 12,5"));
            case "date_order" ->
                List.of(
                        new DropDownEntry("MONTH_FIRST", "Month first: 03/04 is 4 March"),
                        new DropDownEntry("DAY_FIRST", "Day first: 03/04 is 3 April"));
            case "cover_scale" ->
                Stream.concat(
                                scales.stream().map(it -> DropDownEntry.of(it.name())),
                                Stream.of(new DropDownEntry(CUSTOM, "Classes of my own")))
                        .toList();
            default -> throw new IllegalArgumentException(control);
        };
    }
}
