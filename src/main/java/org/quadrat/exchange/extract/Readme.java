package org.quadrat.exchange.extract;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.WordUtils;
import org.quadrat.archive.project.ProjectCredits;
import org.quadrat.catalog.Counts;
import org.quadrat.exchange.ExportFile;
import org.quadrat.tabular.output.ZipOutput;

/** The text that travels with every archive. Its own sections come between the cautions and the credits. */
public final class Readme {
    public static final String FILE = "README.txt";

    private static final int LINE_WIDTH = 100;

    private final Provenance provenance;
    private final List<String> lines = new ArrayList<>();

    public Readme(ExportFile file, Provenance provenance) {
        this.provenance = provenance;
        lines.add(file.title() + ": " + StringUtils.normalizeSpace(provenance.title()));
        lines.add("");
        wrap("", provenance.summary());
        lines.add("Selection: " + provenance.request().address(file));
        lines.add("Exported: " + provenance.day());
        lines.add("Checklist: " + provenance.checklist());
        if (!provenance.latestVersion().isEmpty()) {
            lines.add("Archive: later than version " + provenance.latestVersion());
        }
        section("Take care", provenance.cautions());
    }

    /** Left out if it has no points. */
    public Readme section(String heading, List<String> points) {
        if (!points.isEmpty()) {
            heading(heading);
            points.forEach(point -> wrap("- ", point));
        }
        return this;
    }

    public Readme couldNotHold(String... points) {
        return section("What this format does not hold", List.of(points));
    }

    public List<String> lines() {
        Readme whole = new Readme(provenance, lines);
        whole.heading("Licences and citations");
        whole.lines.add("Each project keeps its own licence. Cite every project whose data you use.");
        for (Credit project : provenance.projects()) {
            whole.lines.add("");
            whole.wrap(
                    "", "%s (%s), %s".formatted(project.name(), project.code(), Counts.of(project.visits(), "visit")));
            whole.wrap("  ", "Originator: " + project.originator());
            for (ProjectCredits.Person person : project.credits().people()) {
                whole.wrap(
                        "  ",
                        "%s: %s %s".formatted(StringUtils.capitalize(person.role()), person.name(), person.orcidUrl()));
            }
            whole.wrap("  ", "Licence: " + project.terms());
            project.toCite().forEach(citation -> whole.lines.add("  Cite: " + citation));
        }
        return whole.lines;
    }

    public void addTo(ZipOutput zip) {
        zip.text(FILE, String.join("\r\n", lines()) + "\r\n");
    }

    private Readme(Provenance provenance, List<String> opening) {
        this.provenance = provenance;
        lines.addAll(opening);
    }

    private void heading(String heading) {
        lines.add("");
        lines.add(heading.toUpperCase(Locale.ROOT));
    }

    private void wrap(String prefix, String text) {
        String indent = " ".repeat(prefix.length());
        (prefix + WordUtils.wrap(StringUtils.normalizeSpace(text), LINE_WIDTH, "\n" + indent, false))
                .lines()
                .forEach(lines::add);
    }
}
