package org.quadrat.archive.taxon;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;

/** A link from the checklist that is safe to follow. */
public record SourceLink(String address, String label) {
    private static final Pattern ANCHOR = Pattern.compile(
            "<a\\s(?:[^>]*?\\s)?href\\s*=\\s*(['\"])(.*?)\\1[^>]*>([^<]*)", Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
    private static final Pattern WEB_ADDRESS = Pattern.compile("https?://([^\\s/?#]+).*", Pattern.CASE_INSENSITIVE);

    /** Reads an HTML anchor or a bare address. Anything but http and https gives no link. */
    public static Optional<SourceLink> in(@Nullable String written) {
        if (written == null) {
            return Optional.empty();
        }
        Matcher anchor = ANCHOR.matcher(written);
        boolean anchored = anchor.find();
        Matcher web = WEB_ADDRESS.matcher(anchored ? plain(anchor.group(2)) : written.strip());
        if (!web.matches()) {
            return Optional.empty();
        }
        String label = anchored ? plain(anchor.group(3)) : "";
        return Optional.of(new SourceLink(web.group(), label.isEmpty() ? web.group(1) : label));
    }

    private static String plain(String html) {
        return StringEscapeUtils.unescapeHtml4(html).strip();
    }
}
