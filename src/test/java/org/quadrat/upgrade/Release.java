package org.quadrat.upgrade;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;

/** The folder in which a release's archive and answers are recorded. */
record Release(Path folder) {
    private static final String CORRECTIONS = "corrections.txt";
    private static final Path ALL = Path.of("src/test/resources/upgrade").toAbsolutePath();

    static Release named(String name) {
        return new Release(ALL.resolve(name));
    }

    static List<Release> all() throws IOException {
        try (Stream<Path> folders = Files.list(ALL)) {
            return folders.filter(Files::isDirectory).sorted().map(Release::new).toList();
        }
    }

    /** The checksum of each numbered migration in a checkout, by its file's name. */
    static Map<String, String> migrationsIn(Path checkout) throws IOException {
        try (Stream<Path> files = Files.list(checkout.resolve("src/main/resources/db/migration"))) {
            return files.filter(file -> file.getFileName().toString().startsWith("V"))
                    .collect(Collectors.toMap(
                            file -> file.getFileName().toString(),
                            file -> Contents.sha256(Uncheck.get(() -> Files.readAllBytes(file)))));
        }
    }

    /** Not named .sql, since the formatter would strip the tabs that end its rows. */
    Path dump() {
        return folder.resolve("dump.psql");
    }

    Path files() {
        return folder.resolve("files");
    }

    List<Request> steps() {
        return Request.allIn(read("steps.txt"));
    }

    List<Request> questions() {
        return Request.allIn(read("questions.txt"));
    }

    /** What the release answered, with the right parts in place of those that were wrong. */
    List<Answer> answers() {
        List<Answer> corrections =
                Files.exists(folder.resolve(CORRECTIONS)) ? Answer.read(read(CORRECTIONS)) : List.of();
        return Answer.corrected(Answer.read(read("answers.txt")), corrections);
    }

    /** The keys of the dump's drafts, sheets and so on, under the names that the steps gave them. */
    Map<String, String> values() {
        return readPairs("values.txt");
    }

    Map<String, String> migrations() {
        return readPairs("migrations.txt");
    }

    void record(Map<String, String> migrations, Map<String, String> values, List<Answer> answers) throws IOException {
        writePairs("migrations.txt", migrations);
        writePairs("values.txt", values);
        Files.writeString(folder.resolve("answers.txt"), Answer.write(answers));
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }

    private String read(String file) {
        return Uncheck.get(() -> Files.readString(folder.resolve(file)));
    }

    private Map<String, String> readPairs(String file) {
        return read(file)
                .lines()
                .map(line -> line.split(" ", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }

    private void writePairs(String file, Map<String, String> pairs) throws IOException {
        Files.write(
                folder.resolve(file),
                new TreeMap<>(pairs)
                        .entrySet().stream()
                                .map(pair -> pair.getKey() + " " + pair.getValue())
                                .toList());
    }
}
