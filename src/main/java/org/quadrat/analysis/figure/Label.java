package org.quadrat.analysis.figure;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** A name in a table or a figure, with the page that it leads to. */
public record Label(String text, @Nullable String path, boolean italic) {
    public static Label plain(String text) {
        return new Label(text, null, false);
    }

    public static Label visit(String code) {
        return new Label(code, "/visits/" + segment(code), false);
    }

    public static Label taxon(String name, String code) {
        return new Label(name, "/taxa/" + segment(code), true);
    }

    public Label withText(String other) {
        return new Label(other, path, italic);
    }

    private static String segment(String code) {
        return URLEncoder.encode(code, StandardCharsets.UTF_8).replace("+", "%20");
    }
}
