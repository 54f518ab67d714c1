package org.quadrat.text;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/** Users' text in addresses and headers. */
public final class Urls {
    private Urls() {}

    /** Safe as a path segment and as a query value. */
    public static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("*", "%2A");
    }

    /** A Content-Disposition value that saves the answer under this name. */
    public static String attachment(String fileName) {
        String plain = fileName.replaceAll("[^A-Za-z0-9._-]", "_");
        return "attachment; filename=\"" + plain + "\""
                + (plain.equals(fileName) ? "" : "; filename*=UTF-8''" + encode(fileName));
    }
}
