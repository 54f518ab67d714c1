package org.quadrat.submission.reading;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quadrat.tabular.value.Cells;

/**
 * A column heading, folded so that case, spacing and punctuation do not matter.
 *
 * @param stem the key without a closing unit or remark, as {@code height} is of {@code Height (m)}
 * @param remark that unit or remark as written, or empty
 */
record Heading(String key, String stem, String remark) {
    private static final int LONGEST = 200;
    private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern BRACKETED = Pattern.compile("(.+?)[(\\[]([^(\\[]+)[)\\]]\\W*", Pattern.DOTALL);
    private static final Pattern SUFFIXED = Pattern.compile(
            "(.+?)[_.,\\h]+(mm|cm|dm|m|km|in|ft|feet|m2|m²|ft2|ha|(?:deg_|°)?[cf])", Pattern.CASE_INSENSITIVE);

    static Heading of(String written) {
        String text = written.length() > LONGEST ? "" : Cells.trim(written);
        Matcher parts = BRACKETED.matcher(text);
        return parts.matches() || parts.usePattern(SUFFIXED).matches()
                ? new Heading(fold(text), fold(parts.group(1)), Cells.trim(parts.group(2)))
                : new Heading(fold(text), fold(text), "");
    }

    static List<Heading> of(List<String> written) {
        return written.stream().map(Heading::of).toList();
    }

    static String fold(String text) {
        String plain = Normalizer.normalize(text.replace("%", "percent"), Normalizer.Form.NFKD);
        return NOT_ALPHANUMERIC.matcher(plain).replaceAll("").toLowerCase(Locale.ROOT);
    }
}
