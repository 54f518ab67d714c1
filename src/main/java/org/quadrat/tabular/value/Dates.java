package org.quadrat.tabular.value;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Dates as people write them. A time of day is dropped and never moves the date, whatever its zone. */
public final class Dates {
    private static final int LONGEST = 64;
    private static final int MONTH_ABBREVIATION = 3;
    private static final String MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)";
    private static final Pattern TIME = Pattern.compile(
            "(?:t|,? +(?:at )?)\\d{1,2}:\\d{2}(?::\\d{2}(?:[.,]\\d+)?)? ?(?:[ap]\\.?m\\.?)? ?[a-z]{0,5} ?(?:[+-]\\d{1,2}(?::?\\d{2})?)?$");
    private static final Pattern FILLER =
            Pattern.compile("^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? +|(?<=\\d)(?:st|nd|rd|th)\\b(?: of\\b)?");
    private static final Pattern ISO = Pattern.compile("(\\d{4})-(\\d{2})-(\\d{2})");
    private static final Pattern DAY_COUNT = Pattern.compile("\\d{5}(?:[.,]\\d+)?");
    private static final Pattern INCOMPLETE =
            Pattern.compile("\\d{1,2}-" + MONTH + "|" + MONTH + "-\\d{4}|\\d{4}", Pattern.CASE_INSENSITIVE);
    private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d{2})(\\d{2})");
    private static final Pattern JOINED = Pattern.compile("(\\d{1,2})([a-z]{3})(\\d{4})");
    private static final Pattern PARTS =
            Pattern.compile("(\\d{1,4}|[a-z]+)[-/., ]+(\\d{1,2}|[a-z]+)[-/., ]+(\\d{1,4})\\.?");
    private static final Pattern REWRITTEN = Pattern.compile(
            "\\d{1,2}-" + MONTH + "(?:-\\d{2}|-\\d{4})?|" + MONTH + "-(?:\\d{2}|\\d{4})"
                    + "|(?:19|20)\\d{2}-\\d{2}-\\d{2}(?:[t ][\\d:]+)?|\\d{1,2}/\\d{1,2}/(?:\\d{2}|\\d{4})(?: [\\d:]+)?",
            Pattern.CASE_INSENSITIVE);
    private static final int LONGEST_REWRITTEN = "2019-07-04T00:00:00".length();

    /** One way to read a date, with the order that it takes for granted, if any. */
    private record Reading(LocalDate date, @Nullable DateOrder order, boolean centuryGiven) {}

    private Dates() {}

    /** Reads a date. The order matters only for day and month in digits ahead of the year. */
    public static Parsed<LocalDate> parse(String text, @Nullable DateOrder order) {
        List<Reading> all = readings(text);
        List<Reading> allowed = all.stream()
                .filter(reading -> order == null || reading.order() == null || reading.order() == order)
                .toList();
        if (DAY_COUNT.matcher(text).matches()) {
            return new Parsed.Invalid<>(
                    "This looks like a spreadsheet's count of days. Format the column as dates and save it again.");
        }
        if (allowed.isEmpty() && INCOMPLETE.matcher(text).matches()) {
            return new Parsed.Invalid<>("This is only part of a date. Write it in full, as in 2019-07-04. "
                    + "If a spreadsheet hides the rest and that is right, format the column to show whole dates.");
        }
        if (allowed.isEmpty()) {
            return new Parsed.Invalid<>(
                    all.isEmpty()
                            ? "Write a day of the calendar as year-month-day, such as 2019-07-04."
                            : "Day and month are not in the order of the other dates. Write it as year-month-day.");
        }
        Reading first = allowed.get(0);
        LocalDate last = allowed.get(allowed.size() - 1).date();
        if (!first.centuryGiven()) {
            return new Parsed.Ambiguous<>("The year has only two digits. Write it in full, as in 2019-07-04.");
        }
        return first.date().equals(last)
                ? new Parsed.Value<>(last)
                : new Parsed.Ambiguous<>("%s may be %s or %s. Say whether the day or the month comes first."
                        .formatted(Cells.trim(text), first.date(), last));
    }

    /** The order that the text proves, by itself or else by the date that it is known to mean. */
    public static Optional<DateOrder> orderShownBy(String text, @Nullable LocalDate known) {
        List<Reading> all = readings(text);
        List<Reading> left = all.size() == 1 || known == null
                ? all
                : all.stream().filter(reading -> reading.date().equals(known)).toList();
        return left.stream().map(Reading::order).distinct().count() == 1
                ? Optional.ofNullable(left.get(0).order())
                : Optional.empty();
    }

    /** Whether a code has a form that spreadsheets give to what they took for a date, such as {@code 27-Aug}. */
    public static boolean looksRewritten(String code) {
        return code.length() <= LONGEST_REWRITTEN
                && (code.indexOf('-') > 0 || code.indexOf('/') > 0)
                && REWRITTEN.matcher(Cells.trim(code)).matches();
    }

    private static List<Reading> readings(String text) {
        List<Reading> readings = new ArrayList<>();
        Matcher parts = text.length() > LONGEST ? null : parts(text);
        if (parts == null) {
            return readings;
        }
        String first = parts.group(1);
        String second = parts.group(2);
        String third = parts.group(3);
        if (!isDigits(first)) {
            add(readings, third, first, second, null);
        } else if (first.length() > 2) {
            add(readings, first, second, third, null);
        } else if (!isDigits(second)) {
            add(readings, third, second, first, null);
        } else {
            add(readings, third, first, second, DateOrder.MONTH_FIRST);
            add(readings, third, second, first, DateOrder.DAY_FIRST);
        }
        return readings;
    }

    private static @Nullable Matcher parts(String text) {
        Matcher iso = ISO.matcher(text);
        if (iso.matches()) {
            return iso;
        }
        String day = TIME.matcher(Cells.plain(text).toLowerCase(Locale.ROOT)).replaceFirst("");
        String cleaned = FILLER.matcher(day).replaceAll("");
        return Stream.of(PARTS, COMPACT, JOINED)
                .map(form -> form.matcher(cleaned))
                .filter(Matcher::matches)
                .findFirst()
                .orElse(null);
    }

    private static void add(List<Reading> readings, String year, String month, String day, @Nullable DateOrder order) {
        int monthNumber = isDigits(month) ? Integer.parseInt(month) : monthNamed(month);
        if (monthNumber < 1 || monthNumber > 12 || !isDigits(day) || day.length() > 2 || year.length() % 2 != 0) {
            return;
        }
        boolean centuryGiven = year.length() == 4;
        for (String century : centuryGiven ? List.of("") : List.of("19", "20")) {
            YearMonth inMonth = YearMonth.of(Integer.parseInt(century + year), monthNumber);
            if (inMonth.isValidDay(Integer.parseInt(day))) {
                readings.add(new Reading(inMonth.atDay(Integer.parseInt(day)), order, centuryGiven));
            }
        }
    }

    private static int monthNamed(String name) {
        for (Month month : Month.values()) {
            if (name.length() >= MONTH_ABBREVIATION && month.name().regionMatches(true, 0, name, 0, name.length())) {
                return month.getValue();
            }
        }
        return 0;
    }

    /** A part is all digits or all letters, so its first character tells. */
    private static boolean isDigits(String part) {
        return Character.isDigit(part.charAt(0));
    }
}
