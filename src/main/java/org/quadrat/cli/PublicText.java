package org.quadrat.cli;

import java.io.PrintWriter;
import java.util.List;
import org.quadrat.archive.privacy.FreeText;

/** Tells the operator which free text a command has left public at generalised sites. */
final class PublicText {
    private PublicText() {}

    static void print(List<FreeText> texts, PrintWriter out) {
        List<FreeText> open = texts.stream().filter(text -> !text.withheld()).toList();
        if (!open.isEmpty()) {
            out.println(
                    "  This text names a sensitive taxon or goes with a generalised site. Withhold any that tells the way, at /projects/CODE/settings:");
            open.forEach(text -> out.printf(
                    "    %s, %s: %s%n",
                    text.projectCode(),
                    text.field(),
                    FindingsText.printable(text.text().replace('\n', ' '))));
        }
    }
}
