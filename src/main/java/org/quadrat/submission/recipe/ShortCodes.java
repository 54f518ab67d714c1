package org.quadrat.submission.recipe;

import java.util.Locale;
import org.apache.commons.lang3.StringUtils;
import org.quadrat.catalog.Table;

/** Identifiers made from titles and headings. */
public final class ShortCodes {
    private ShortCodes() {}

    /** Lower-case letters and digits, with an underscore between words. */
    public static String from(String words, int longest) {
        String plain = StringUtils.stripAccents(words)
                .replace("%", " percent ")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", "_");
        return StringUtils.strip(StringUtils.left(StringUtils.strip(plain, "_"), longest), "_");
    }

    public static String ofProject(String title) {
        return from(title, Table.PROJECT.field("project_code").maxLength());
    }
}
