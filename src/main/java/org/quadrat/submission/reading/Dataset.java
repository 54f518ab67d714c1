package org.quadrat.submission.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.quadrat.submission.draft.Draft;
import org.quadrat.submission.draft.DraftPicture;
import org.quadrat.submission.draft.DraftSheet;
import org.quadrat.submission.draft.OpenDraft;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.finding.Place;
import org.quadrat.submission.finding.Problem;
import org.quadrat.tabular.FileLimits;
import org.quadrat.tabular.UnreadableFile;
import org.quadrat.tabular.file.FileBytes;
import org.quadrat.tabular.input.OpenedSheets;

/** An opened upload. Its draft streams from the files, so it stays open for as long as the draft is used. */
public final class Dataset implements OpenDraft {
    private final String name;
    private final OpenedSheets files;
    private final Hints hints;
    private final List<Source> sources;
    private final Map<String, Reading> readings = new HashMap<>();

    Dataset(String name, OpenedSheets files, Hints hints, FileLimits limits) {
        this.name = name;
        this.files = files;
        this.hints = hints;
        this.sources =
                files.sheets().stream().map(sheet -> new Source(sheet, limits)).toList();
    }

    public List<Source> sources() {
        return sources;
    }

    /** The images that lie among its tables, by path. */
    public Map<String, FileBytes> images() {
        return files.images();
    }

    /** How each source is read: by the layout last applied to it, or else by the detected one. */
    public List<Reading> readings() {
        return sources.stream()
                .map(source -> readings.computeIfAbsent(source.name(), unread -> source.read(source.detect(hints))))
                .toList();
    }

    /** Reads the source of that name by a corrected or stored layout from now on. */
    public Reading apply(String sourceName, Layout layout) {
        Reading reading = sources.stream()
                .filter(source -> source.name().equals(sourceName))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(name + " has no sheet " + sourceName))
                .read(layout);
        readings.put(sourceName, reading);
        return reading;
    }

    public Hints hints() {
        return hints;
    }

    /**
     * The sheets that are tables as they stand, parents first. A recipe adds those of the crew's other sheets. A draft
     * that has neither always has an error that says why.
     */
    @Override
    public Draft draft() {
        List<DraftSheet> sheets = readings().stream()
                .map(Reading::sheet)
                .filter(Objects::nonNull)
                .sorted(Comparator.comparing(DraftSheet::table))
                .toList();
        boolean hasTables = readings().stream()
                .anyMatch(reading ->
                        reading.layout().table() != null || reading.layout().joins());
        boolean empty = readings().stream().allMatch(reading -> reading.mapping() == null);
        List<Finding> findings = new ArrayList<>();
        files.refusals()
                .forEach((file, refusal) -> findings.add(
                        hasTables
                                        && (refusal.kind() == UnreadableFile.Kind.NOT_A_TABLE
                                                || isEmptyCompanion(file, refusal))
                                ? Finding.of(Problem.FILE_SKIPPED, Place.ofFile(file), refusal.reason())
                                : ColumnProfile.finding(null, file, refusal)));
        // Templates and downloads have a header for every table, also for those that a project has no rows of.
        readings().stream()
                .flatMap(reading -> reading.findings().stream())
                .filter(finding -> empty
                        || finding.problem() != Problem.NO_ROWS
                        || finding.place().table() == null)
                .forEach(findings::add);
        if (empty && findings.stream().noneMatch(Finding::isError)) {
            findings.add(Finding.of(
                    Problem.NO_ROWS,
                    Place.ofFile(name),
                    files.images().isEmpty()
                            ? "It is empty, or holds no table of plot data."
                            : "It holds images but no table of plot data. Add pictures in the Photos step."));
        }
        return new Draft(sheets, List.copyOf(findings), DraftPicture.unread(files.images()));
    }

    private static boolean isEmptyCompanion(String file, UnreadableFile refusal) {
        return refusal.kind() == UnreadableFile.Kind.EMPTY && NonDataFiles.isNamed(file);
    }

    @Override
    public void close() {
        files.close();
    }
}
