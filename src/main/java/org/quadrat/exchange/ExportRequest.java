package org.quadrat.exchange;

import org.quadrat.archive.selection.Selection;
import org.quadrat.text.Urls;

/** What is to be exported, and where the links that the file carries lead. */
public record ExportRequest(Selection selection, Portal portal) {
    /** Where the same file can be had again, with the data of that day. */
    public String address(ExportFile file) {
        return portal.address()
                + selection.parameters().plus(selection.options()).link(file.path());
    }

    /** The page of a project, site or visit. */
    public String page(String section, String code) {
        return portal.address() + "/" + section + "/" + Urls.encode(code);
    }
}
