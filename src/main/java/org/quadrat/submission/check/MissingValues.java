package org.quadrat.submission.check;

import java.util.regex.Pattern;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.FieldType;

/** The ways of writing that a value is missing. */
public final class MissingValues {
    private static final Pattern WORDS = Pattern.compile("NULL|N/?A|#N/A|NaN", Pattern.CASE_INSENSITIVE);
    private static final Pattern SENTINEL = Pattern.compile("[-−]999([.,]0+)?");

    private MissingValues() {}

    /** A code is taken at its word: a site may be called NA. Numbers compare with the sentinel once they are parsed. */
    public static boolean isMissing(Field field, String text) {
        if (text.isEmpty() || field.type() == FieldType.CODE || field.is(Field.Trait.AS_WRITTEN)) {
            return text.isEmpty();
        }
        char first = text.charAt(0);
        if (first == 'N' || first == 'n' || first == '#') {
            return WORDS.matcher(text).matches();
        }
        return (first == '-' || first == '−')
                && !field.type().isNumeric()
                && SENTINEL.matcher(text).matches();
    }
}
