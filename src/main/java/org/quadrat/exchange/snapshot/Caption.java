package org.quadrat.exchange.snapshot;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.quadrat.catalog.Counts;

/**
 * What the maker of a snapshot says of it.
 *
 * @param authors one to a line
 */
public record Caption(String title, String authors, String description) {
    private static final int LONGEST_TITLE = 250;
    private static final int LONGEST_TEXT = 2_000;

    public Caption {
        title = StringUtils.normalizeSpace(title);
        authors = authors.lines()
                .map(StringUtils::normalizeSpace)
                .filter(name -> !name.isEmpty())
                .collect(joining("\n"));
        description = description.strip();
    }

    public String byline() {
        return authors.replace("\n", "; ");
    }

    /** What to mend, by field. */
    public Map<String, String> faults() {
        Map<String, String> faults = new LinkedHashMap<>();
        if (title.isEmpty() || title.length() > LONGEST_TITLE) {
            faults.put("title", "Give a title of at most " + Counts.of(LONGEST_TITLE, "character") + ".");
        }
        if (authors.isEmpty() || authors.length() > LONGEST_TEXT) {
            faults.put("authors", "Name the authors, in at most " + Counts.of(LONGEST_TEXT, "character") + ".");
        }
        if (description.length() > LONGEST_TEXT) {
            faults.put("description", "Keep the description to " + Counts.of(LONGEST_TEXT, "character") + ".");
        }
        return faults;
    }
}
