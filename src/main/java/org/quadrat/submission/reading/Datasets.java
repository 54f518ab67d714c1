package org.quadrat.submission.reading;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quadrat.tabular.FileLimits;
import org.quadrat.tabular.input.OpenedSheets;

/** Tells a dataset from a folder of datasets. */
public final class Datasets {
    private static final Pattern TEXT = Pattern.compile("(?i).*\\.(?:csv|tsv|tab|txt)");
    private static final Pattern PACKED = Pattern.compile("(?i).*\\.(?:zip|xls[xm]?|ods)");

    private Datasets() {}

    /**
     * The datasets at a path, by name. A folder is one dataset when a table lies loose in it, or when no dataset lies
     * within it; so is a path that does not exist, for which reading gives the finding.
     */
    public static List<Path> under(Path path) {
        List<Path> found = within(path);
        return found.isEmpty() ? List.of(path) : found;
    }

    private static List<Path> within(Path folder) {
        List<Path> children = children(folder);
        if (children.stream().anyMatch(Datasets::isLooseTable)) {
            return List.of(folder);
        }
        return children.stream()
                .flatMap(child -> isPacked(child) ? Stream.of(child) : within(child).stream())
                .toList();
    }

    private static boolean isLooseTable(Path path) {
        if (isPacked(path)) {
            return holdsPartOfADataset(path);
        }
        return Files.isRegularFile(path) && TEXT.matcher(name(path)).matches() && !NonDataFiles.isNamed(name(path));
    }

    /** A workbook or zip with a single table needs its neighbours. One that cannot be read is reported on its own. */
    private static boolean holdsPartOfADataset(Path file) {
        try (Dataset dataset = new DatasetReader(FileLimits.DEFAULT).read(file)) {
            return dataset.sources().stream()
                            .map(source -> source.detect(Hints.NONE).table())
                            .filter(Objects::nonNull)
                            .distinct()
                            .count()
                    == 1;
        }
    }

    private static boolean isPacked(Path path) {
        return Files.isRegularFile(path) && PACKED.matcher(name(path)).matches();
    }

    private static List<Path> children(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> children = Files.list(folder)) {
            return children.filter(
                            child -> !OpenedSheets.isClutter(name(child) + (Files.isDirectory(child) ? "/" : "")))
                    .sorted()
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static String name(Path path) {
        return String.valueOf(path.getFileName());
    }
}
