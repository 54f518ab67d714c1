package org.quadrat.web.page;

import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateExtension;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.StringEscapeUtils;
import org.quadrat.catalog.Counts;
import org.quadrat.text.Urls;

/** How templates write numbers, dates and names. */
@TemplateExtension
public final class Formats {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ENGLISH);
    private static final DateTimeFormatter MOMENT = DateTimeFormatter.ofPattern(
                    "d MMM uuuu, HH:mm 'UTC'", Locale.ENGLISH)
            .withZone(ZoneOffset.UTC);
    private static final Pattern CONNECTING_TERM = Pattern.compile(" (ssp\\.|subsp\\.|var\\.|f\\.|cf\\.|×)(?= )");
    private static final Pattern NOT_FOR_AN_ID = Pattern.compile("[^A-Za-z0-9]");

    private Formats() {}

    /** {@code 44,913} */
    public static String grouped(Number number) {
        return String.format(Locale.ROOT, "%,d", number.longValue());
    }

    /** {@code {visits.count('visit')}} gives {@code 2,189 visits}. */
    public static String count(Number number, String noun) {
        return Counts.of(number.longValue(), noun);
    }

    public static String decimals(Number number, int decimals) {
        return String.format(Locale.ROOT, "%,." + decimals + "f", number.doubleValue());
    }

    public static String day(LocalDate date) {
        return DAY.format(date);
    }

    public static String moment(Instant instant) {
        return MOMENT.format(instant);
    }

    /** For a path segment or a query value. */
    public static String encoded(String text) {
        return Urls.encode(text);
    }

    /** For part of an element's id: any text in letters, digits and underscores, which a CSS selector can hold. */
    public static String asId(String text) {
        return NOT_FOR_AN_ID
                .matcher(text)
                .replaceAll(other -> "_" + Integer.toHexString(other.group().codePointAt(0)) + "_");
    }

    public static String sentence(String text) {
        return StringUtils.capitalize(text);
    }

    /** A scientific name in italics, with its connecting terms upright. */
    public static RawString italic(String name) {
        String escaped = StringEscapeUtils.escapeXml10(name);
        return new RawString(
                "<i class=\"name\">" + CONNECTING_TERM.matcher(escaped).replaceAll(" <span>$1</span>") + "</i>");
    }
}
