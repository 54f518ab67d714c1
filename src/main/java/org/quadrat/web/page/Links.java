package org.quadrat.web.page;

import io.quarkus.qute.TemplateExtension;
import java.util.regex.Pattern;

/** Addresses that come from data. The {@code link} tag uses this. */
@TemplateExtension
public final class Links {
    private static final Pattern WEB_ADDRESS = Pattern.compile("https?://[^\\s/\\\\]\\S*", Pattern.CASE_INSENSITIVE);

    private Links() {}

    /** Any other scheme, such as {@code javascript:}, must not become a link. */
    public static boolean isWebAddress(String text) {
        return WEB_ADDRESS.matcher(text).matches();
    }
}
