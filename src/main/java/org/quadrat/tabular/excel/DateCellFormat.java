package org.quadrat.tabular.excel;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;

/**
 * A date or time. A spreadsheet stores a whole date for {@code Jul 2019} or {@code 4 Jul}, by adding the first day or the
 * current year, and only the format tells that it did.
 */
record DateCellFormat(boolean showsYear, boolean showsMonth, boolean showsDay, boolean elapsed) implements CellFormat {
    static final DateCellFormat WHOLE = new DateCellFormat(true, true, true, false);

    private static final double LAST_DAY_OF_9999 = 2_958_465;
    private static final int SECONDS_A_DAY = 24 * 60 * 60;
    private static final Pattern DAY_OF_MONTH = Pattern.compile("(?<!d)dd?(?!d)");
    private static final DateTimeFormatter WITHOUT_YEAR = DateTimeFormatter.ofPattern("d-MMM", Locale.ENGLISH);
    private static final DateTimeFormatter WITHOUT_DAY = DateTimeFormatter.ofPattern("MMM-uuuu", Locale.ENGLISH);

    static DateCellFormat of(List<String> tokens) {
        String codes = tokens.stream()
                .map(token -> token.length() == 1 ? token : " ")
                .collect(joining())
                .toLowerCase(Locale.ROOT);
        return new DateCellFormat(
                codes.contains("y") || codes.contains("e"),
                codes.contains("m"),
                DAY_OF_MONTH.matcher(codes).find(),
                tokens.stream().anyMatch(token -> token.matches("(?i)\\[(h+|m+|s+)]")));
    }

    @Override
    public String text(double days, boolean from1904) {
        if (days < 0 || days > LAST_DAY_OF_9999) {
            return NumberCellFormat.GENERAL.text(days, from1904);
        }
        if (elapsed) {
            // What a spreadsheet makes of degrees typed as 64:51:43.
            Duration time = Duration.ofMillis(Math.round(days * SECONDS_A_DAY * 1000));
            BigDecimal seconds = BigDecimal.valueOf(time.toSecondsPart() * 1000L + time.toMillisPart(), 3)
                    .stripTrailingZeros();
            return String.format(
                    Locale.ROOT,
                    "%d:%02d:%s%s",
                    time.toHours(),
                    time.toMinutesPart(),
                    time.toSecondsPart() < 10 ? "0" : "",
                    seconds.toPlainString());
        }
        LocalDateTime moment = DateUtil.getLocalDateTime(days, from1904, true);
        return days < 1 ? moment.toLocalTime().toString() : text(moment);
    }

    /** For a date that is stored in ISO form. */
    String textOfIso(String stored) {
        try {
            return text(
                    stored.contains("T")
                            ? LocalDateTime.parse(stored, DateTimeFormatter.ISO_DATE_TIME)
                            : LocalDate.parse(stored).atStartOfDay());
        } catch (DateTimeParseException onlyATime) {
            return stored;
        }
    }

    private String text(LocalDateTime moment) {
        if (showsDay && showsMonth && !showsYear) {
            return WITHOUT_YEAR.format(moment);
        }
        if (!moment.toLocalTime().equals(LocalTime.MIDNIGHT)) {
            return moment.toLocalDate() + " " + moment.toLocalTime();
        }
        // Any day but the first was typed, though it is not shown.
        if (showsYear && !showsDay && moment.getDayOfMonth() == 1) {
            return showsMonth || moment.getDayOfYear() > 1
                    ? WITHOUT_DAY.format(moment)
                    : String.valueOf(moment.getYear());
        }
        return moment.toLocalDate().toString();
    }
}
