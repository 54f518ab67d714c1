package org.quadrat.exchange;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.quadrat.archive.selection.Selection;

/**
 * What is to be exported.
 *
 * @param portal the portal's address, without a closing slash, for the links that a file carries
 */
public record ExportRequest(Selection selection, String portal) {
    /** Where the same file can be had again, with the data of that day. */
    public String address(ExportFile file) {
        return portal + selection.parameters().plus(selection.options()).link(file.path());
    }

    /** The page of a project, site or visit. */
    public String page(String section, String code) {
        return portal + "/" + section + "/"
                + URLEncoder.encode(code, StandardCharsets.UTF_8).replace("+", "%20");
    }
}
