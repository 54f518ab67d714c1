package org.quadrat.access.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quadrat.testing.Scripted.PUBLIC;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quadrat.testing.Accounts;

/** Who may do what, from the files in {@code src/test/resources/access}. docs/access.md describes their columns. */
final class RouteTable {
    static final List<String> EVERYONE =
            Stream.concat(Stream.of(PUBLIC), Accounts.ALL.stream()).toList();

    private static final Path FOLDER = Path.of("src", "test", "resources", "access");
    private static final Map<String, List<String>> GROUPS = Map.of(
            "anyone", EVERYONE,
            "signed-in", Accounts.ALL,
            "insiders", List.of("contributor", "manager", "reviewer", "admin"),
            "staff", List.of("reviewer", "admin"),
            "nobody", List.of());

    private RouteTable() {}

    static List<Example> examples() {
        List<Example> examples = new ArrayList<>();
        try (Stream<Path> files = Files.list(FOLDER)) {
            for (Path file : files.sorted().toList()) {
                try (var rows = CsvReader.builder()
                        .commentStrategy(CommentStrategy.SKIP)
                        .allowMissingFields(true)
                        .ofNamedCsvRecord(file)) {
                    rows.forEach(row -> examples.add(example(file.getFileName().toString(), row)));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return examples;
    }

    /** Leaves out the names and expressions of a template's parameters, and its spare slashes. */
    static String shapeOf(String route) {
        return route.replaceAll("\\{(?:[^{}]|\\{[^{}]*})*}", "{}")
                .replaceAll("/+", "/")
                .replaceFirst("(?<! )/$", "");
    }

    private static Example example(String file, NamedCsvRecord row) {
        Set<String> allowed = Stream.of(row.getField("who").split(" +"))
                .flatMap(who -> GROUPS.getOrDefault(who, List.of(who)).stream())
                .collect(Collectors.toSet());
        assertThat(EVERYONE)
                .as("who, in %s line %d", file, row.getStartingLineNumber())
                .containsAll(allowed.isEmpty() ? EVERYONE : allowed);
        return new Example(
                file,
                shapeOf(row.getField("route")),
                row.getField("example"),
                allowed,
                row.findField("body").orElse(""));
    }
}
