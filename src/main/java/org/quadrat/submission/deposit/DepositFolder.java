package org.quadrat.submission.deposit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.quadrat.catalog.Table;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.tabular.file.ScratchFolder;
import org.quadrat.tabular.input.OpenedSheets;

/** The files of a deposit, known by their names. */
public final class DepositFolder {
    private static final String CHECKLIST = "taxonomy.csv";
    private static final String DICTIONARY = "database_dictionary.csv";

    private final Path folder;
    private final List<Path> files;

    private DepositFolder(Path folder) {
        this.folder = folder;
        try (Stream<Path> paths = Files.walk(folder)) {
            files = paths.filter(Files::isRegularFile)
                    .filter(path ->
                            !OpenedSheets.isClutter(folder.relativize(path).toString()))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException failure) {
            throw new InvalidInput("The folder cannot be read: " + failure.getMessage());
        }
    }

    /** Empty unless the checklist and the table of projects lie in this folder. */
    public static Optional<DepositFolder> at(Path folder) {
        return Stream.of(CHECKLIST, fileOf(Table.PROJECT)).allMatch(name -> Files.isRegularFile(folder.resolve(name)))
                ? Optional.of(new DepositFolder(folder))
                : Optional.empty();
    }

    Path checklist() {
        return folder.resolve(CHECKLIST);
    }

    Optional<Path> dictionary() {
        return files.stream().filter(path -> path.endsWith(DICTIONARY)).findFirst();
    }

    /** Links the data tables into a folder of their own, where nothing else can be mistaken for one. */
    Path linkTables(ScratchFolder scratch) {
        Path tables = Uncheck.get(() -> Files.createDirectory(scratch.file("tables")));
        for (Path file : files) {
            if (isTable(file)) {
                Uncheck.get(
                        () -> Files.createSymbolicLink(tables.resolve(folder.relativize(file)), file.toAbsolutePath()));
            }
        }
        return tables;
    }

    List<String> unread() {
        return files.stream()
                .filter(path -> !isTable(path)
                        && !path.equals(checklist())
                        && !dictionary().equals(Optional.of(path)))
                .map(path -> folder.relativize(path).toString())
                .toList();
    }

    private boolean isTable(Path file) {
        return Stream.of(Table.values())
                .anyMatch(table -> folder.resolve(fileOf(table)).equals(file));
    }

    private static String fileOf(Table table) {
        return table.tableName() + ".csv";
    }
}
