package org.quadrat.web.page;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Text as a form sent it. */
public final class FormText {
    private FormText() {}

    /** Without the space around it, and with the line ends that the person typed rather than the browser's. */
    public static String tidy(@Nullable String sent) {
        return sent == null ? "" : sent.replace("\r\n", "\n").strip();
    }

    /** Adds an error if the text has more characters than its column holds. */
    public static void limit(FormErrors errors, String controlId, String label, String text, int longest) {
        int length = text.codePointCount(0, text.length());
        if (length > longest) {
            errors.add(
                    controlId,
                    String.format(
                            Locale.ROOT,
                            "The %s can have %,d characters at most. It has %,d.",
                            label,
                            longest,
                            length));
        }
    }
}
