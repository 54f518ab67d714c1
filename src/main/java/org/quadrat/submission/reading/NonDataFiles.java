package org.quadrat.submission.reading;

import java.util.List;
import java.util.regex.Pattern;

/** The files and sheets that travel with a dataset and are not part of it. */
final class NonDataFiles {
    private static final Pattern NAME = Pattern.compile(
            "(?<![a-z])(?:read[ _-]?me|dictionary|schema|datapackage|metadata|citations?|licen[cs]e|notes|instructions"
                    + "|taxonomy|checklist|vocabular(?:y|ies)|lists)(?![a-z])|\\.(?:md|bib|ris|json|r|py|sql)$",
            Pattern.CASE_INSENSITIVE);

    private NonDataFiles() {}

    static boolean isNamed(String sheetName) {
        return NAME.matcher(ownName(sheetName)).find();
    }

    static boolean isChecklist(List<String> headings) {
        List<String> keys = Heading.of(headings).stream().map(Heading::key).toList();
        return keys.containsAll(List.of("taxonname", "taxonaccepted"));
    }

    /** The name without the folders and the workbook around it. */
    static String ownName(String sheetName) {
        return sheetName.replaceFirst("^.*(?:[/\\\\]|, sheet )", "");
    }
}
