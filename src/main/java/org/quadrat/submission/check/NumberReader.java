package org.quadrat.submission.check;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quadrat.catalog.CoverScale;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.FieldType;
import org.quadrat.catalog.PlausibleRange;
import org.quadrat.catalog.Table;
import org.quadrat.catalog.Unit;
import org.quadrat.submission.draft.Conventions;
import org.quadrat.submission.draft.CoverMarks;
import org.quadrat.submission.finding.Problem;
import org.quadrat.tabular.value.Degrees;
import org.quadrat.tabular.value.Numbers;
import org.quadrat.tabular.value.Parsed;

/** Reads one sheet's numbers, in its units and on its cover scale. */
final class NumberReader {

    private static final Pattern WITH_UNIT = Pattern.compile("([^\\p{L}°]*\\d)\\h*([\\p{L}°].{0,10})");

    private static final String CHECK_THE_UNIT = "Check the value and its unit.";
    private static final String CLEAR_IF_MISSING = "If it stands for a missing value, clear the cell.";

    private final Conventions conventions;
    private final @Nullable CoverScale scale;

    NumberReader(Conventions conventions, @Nullable CoverScale scale) {
        this.conventions = conventions;
        this.scale = scale;
    }

    private static boolean isCover(Field field) {
        return field.name().equals("cover_percent");
    }

    @Nullable
    BigDecimal read(CheckedRow row, Field field, String text) {
        if (isCover(field)) {
            Optional<BigDecimal> midpoint = scale == null ? Optional.empty() : scale.midpoint(text);
            if (midpoint.isPresent()) {
                return midpoint.get();
            }
            if (!Character.isDigit(text.charAt(0)) && (CoverMarks.isTrace(text) || CoverMarks.isBelowOne(text))) {
                return slightCover(row, field, text);
            }
        }
        if ((field.name().equals(Terrain.ASPECT) && Terrain.isWord(text))
                || (row.table() == Table.PHOTO && Terrain.degreesOf(text).isPresent())) {
            return Terrain.degreesOf(text).orElse(null);
        }
        Parsed<BigDecimal> parsed = parse(field, text);
        String unit = conventions.units().get(field.name());
        if (parsed instanceof Parsed.Invalid<BigDecimal> && !field.isPercent()) {
            // A cell that states its unit is in that unit, whatever the heading says.
            Matcher stated = WITH_UNIT.matcher(text);
            if (stated.matches() && isUnitOf(field, stated.group(2))) {
                parsed = parse(field, stated.group(1));
                unit = stated.group(2);
            }
        }
        if (parsed instanceof Parsed.Value<BigDecimal> value && value.value().compareTo(Field.SENTINEL) == 0) {
            return sentinel(row, field);
        }
        // A cell that says it is a percent is one, whatever the rest of its column holds.
        boolean statedPercent = field.isPercent() && text.endsWith("%");
        if (scale != null && isCover(field) && !statedPercent && !text.equals("0")) {
            row.report(
                    Problem.UNKNOWN_COVER_CLASS,
                    field.name(),
                    "The %s scale has the classes %s. Correct the class or pick another scale."
                            .formatted(
                                    scale.name(),
                                    String.join(", ", scale.midpoints().keySet())));
            return null;
        }
        BigDecimal number = SheetReader.settle(row, field, parsed, Problem.AMBIGUOUS_NUMBER);
        if (number != null
                && field.name().equals(Terrain.SLOPE)
                && (text.endsWith("%") || Unit.written(unit).equals(Optional.of(Unit.PERCENT)))) {
            return fit(row, field, Terrain.slopeOfPercent(number), null);
        }
        if (number != null && !field.isPercent() && text.endsWith("%")) {
            row.report(
                    Problem.IMPLAUSIBLE,
                    field.name(),
                    field.label() + " is no percent. A spreadsheet's format may have multiplied it by 100.");
        }
        // Coordinates may be projected, so Georeference rounds them and checks their range.
        return number == null || field.type().isCoordinate()
                ? number
                : fit(row, field, number, statedPercent ? null : unit);
    }

    private static boolean isUnitOf(Field field, String symbol) {
        return symbol.equals(field.unit())
                || Unit.written(symbol).filter(Unit.optionsFor(field)::contains).isPresent();
    }

    private Parsed<BigDecimal> parse(Field field, String text) {
        return switch (field.type()) {
            case LATITUDE -> Degrees.latitude(text, conventions.decimalMark());
            case LONGITUDE -> Degrees.longitude(text, conventions.decimalMark());
            default -> Numbers.parse(text, conventions.decimalMark());
        };
    }

    private @Nullable BigDecimal slightCover(CheckedRow row, Field field, String text) {
        if (text.startsWith("<")) {
            if (conventions.belowOnePercent() == null) {
                row.report(
                        Problem.COVER_BELOW_ONE,
                        field.name(),
                        "Say which cover <1 stands for, such as 0.5, or 0 for a trace.");
            }
            return conventions.belowOnePercent();
        }
        if (!row.table().isTaxonCover(field)) {
            row.report(
                    Problem.WRONG_TYPE,
                    field.name(),
                    "Only vegetation cover has traces; here 0 means none. Give a small percent, such as 0.1.");
            return null;
        }
        return BigDecimal.ZERO;
    }

    private static @Nullable BigDecimal sentinel(CheckedRow row, Field field) {
        if (row.table().isTaxonCover(field)) {
            return Field.SENTINEL;
        }
        if (field.required()) {
            SheetReader.reportMissing(row, field);
        }
        return null;
    }

    private @Nullable BigDecimal fit(CheckedRow row, Field field, BigDecimal number, @Nullable String unit) {
        if (field.type() == FieldType.INTEGER && number.stripTrailingZeros().scale() > 0) {
            row.report(Problem.WRONG_TYPE, field.name(), field.label() + " must be a whole number.");
            return null;
        }
        BigDecimal value = unit == null ? round(row, field, number) : convert(row, field, number, unit);
        if (value != null && !field.inRange(value)) {
            String range = field.max() == null
                    ? "cannot be below " + field.min()
                    : "must be from " + field.min() + " to " + field.max();
            row.report(
                    Problem.OUT_OF_RANGE,
                    field.name(),
                    field.label() + " " + range + ". "
                            + (PlausibleRange.looksLikeMarker(number) ? CLEAR_IF_MISSING : CHECK_THE_UNIT));
            return null;
        }
        PlausibleRange plausible = field.plausible();
        if (value != null && plausible != null) {
            if (PlausibleRange.looksLikeMarker(number)) {
                row.report(
                        Problem.IMPLAUSIBLE, field.name(), "This is stored as a real measurement. " + CLEAR_IF_MISSING);
            } else if (!plausible.contains(value)) {
                row.report(
                        Problem.IMPLAUSIBLE,
                        field.name(),
                        field.labelWithUnit() + " is rarely outside " + plausible + ". " + CHECK_THE_UNIT);
            }
        }
        return value;
    }

    private @Nullable BigDecimal convert(CheckedRow row, Field field, BigDecimal number, String symbol) {
        Optional<Unit> given = Unit.written(symbol).filter(Unit.optionsFor(field)::contains);
        Optional<Unit> own = Unit.written(field.unit());
        if (own.isEmpty() || given.equals(own)) {
            return round(row, field, number);
        }
        if (given.isEmpty()) {
            row.report(
                    Problem.WRONG_TYPE,
                    field.name(),
                    "The heading's “%s” is no unit for %s. Correct the heading, or set the column's unit."
                            .formatted(symbol, field.labelWithUnit()));
            return null;
        }
        BigDecimal converted = given.get()
                .convert(number, own.get())
                .setScale(field.decimals(), RoundingMode.HALF_UP)
                .stripTrailingZeros();
        return converted.setScale(Math.max(converted.scale(), 0), RoundingMode.UNNECESSARY);
    }

    /** Keeps the digits given, up to the field's decimals, and warns when any that matter are lost. */
    static BigDecimal round(CheckedRow row, Field field, BigDecimal number) {
        int decimals = field.decimals();
        BigDecimal kept = number.setScale(Math.max(0, Math.min(number.scale(), decimals)), RoundingMode.HALF_UP);
        if (kept.compareTo(number) != 0) {
            row.report(
                    Problem.ROUNDED,
                    field.name(),
                    "The archive keeps %d decimals, so this is stored as %s."
                            .formatted(decimals, kept.toPlainString()));
        }
        return kept;
    }
}
