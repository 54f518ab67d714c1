package org.quadrat.submission.recipe;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** The ways in which two sheets write one plot a little differently. */
public final class PlotKeys {
    private static final Pattern DATED =
            Pattern.compile("(.+?)[_ ./-]+((?:19|20)\\d\\d)(?:-?(0[1-9]|1[0-2])-?([0-3]\\d))?");
    private static final Pattern PART = Pattern.compile("\\p{L}+|\\d+");

    /** @param when an ISO date, or a year */
    public record Dated(String plot, String when) {}

    private PlotKeys() {}

    /** Without case, punctuation, leading zeros, and the X that R puts before a number. */
    public static String loosely(String key) {
        return PART.matcher(key.toLowerCase(Locale.ROOT))
                .results()
                .map(part -> part.group().length() > 1
                        ? StringUtils.defaultIfEmpty(StringUtils.stripStart(part.group(), "0"), "0")
                        : part.group())
                .collect(joining("_"))
                .replaceFirst("^x_(?=\\d)", "");
    }

    /** A key that ends in a date or a year, as {@code P1_20210710} does. */
    public static Optional<Dated> dated(String key) {
        Matcher parts = DATED.matcher(key);
        if (!parts.matches()) {
            return Optional.empty();
        }
        return Optional.of(new Dated(
                parts.group(1),
                parts.group(3) == null
                        ? parts.group(2)
                        : parts.group(2) + "-" + parts.group(3) + "-" + parts.group(4)));
    }
}
