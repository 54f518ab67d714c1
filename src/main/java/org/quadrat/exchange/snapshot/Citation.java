package org.quadrat.exchange.snapshot;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.quadrat.exchange.Portal;

/** How to cite a snapshot. */
public record Citation(String id, Caption caption, LocalDate day, Portal portal) {

    private static final Pattern TEX_SPECIAL = Pattern.compile("[\\\\{}%&$#_^~]");

    public String url() {
        return portal.address() + "/snapshots/" + id;
    }

    public String text() {
        return "%s (%d). %s [Data set]. %s, snapshot %s. %s"
                .formatted(caption.byline(), day.getYear(), caption.title(), portal.name(), id, url());
    }

    /** A name with a comma is a person's, surname first. Any other is kept whole, as an organization's must be. */
    public String bibtex() {
        String authors = caption.authors()
                .lines()
                .map(name -> StringUtils.countMatches(name, ',') == 1 && !name.contains(" and ")
                        ? tex(name)
                        : "{" + tex(name) + "}")
                .collect(joining(" and "));
        return """
                @misc{quadrat-%s,
                  author = {%s},
                  title = {{%s}},
                  year = {%d},
                  publisher = {%s},
                  note = {Data set, snapshot %s of %s},
                  url = {%s}
                }
                """.formatted(id, authors, tex(caption.title()), day.getYear(), tex(portal.name()), id, day, url());
    }

    public String ris() {
        List<String> lines = new ArrayList<>(List.of("TY  - DATA"));
        caption.authors().lines().forEach(name -> lines.add("AU  - " + name));
        lines.addAll(List.of(
                "TI  - " + caption.title(),
                "PY  - " + day.getYear(),
                "DA  - " + day.toString().replace('-', '/'),
                "PB  - " + portal.name(),
                "AN  - " + id,
                "UR  - " + url(),
                "ER  - "));
        return String.join("\r\n", lines) + "\r\n";
    }

    /** BibTeX counts braces even when they are escaped, so they are spelt out. */
    private static String tex(String text) {
        return TEX_SPECIAL
                .matcher(text)
                .replaceAll(special -> Matcher.quoteReplacement(
                        switch (special.group()) {
                            case "\\" -> "\\textbackslash{}";
                            case "{" -> "\\textbraceleft{}";
                            case "}" -> "\\textbraceright{}";
                            case "^" -> "\\textasciicircum{}";
                            case "~" -> "\\textasciitilde{}";
                            default -> "\\" + special.group();
                        }));
    }
}
