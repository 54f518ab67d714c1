package org.quadrat.exchange;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.finding.Problem;
import org.quadrat.submission.upload.ForeignFormat;
import org.quadrat.tabular.output.ZipOutput;
import org.quadrat.testing.Download;

/** A zip as another system would write it, and what an importer makes of it. */
public final class ForeignUpload {
    public record Result(Path tables, List<Finding> findings) {
        public List<Map<String, String>> rows(String table) throws IOException {
            return new Download(Files.readAllBytes(tables.resolve(table + ".csv"))).rows();
        }

        public List<String> column(String table, String field) throws IOException {
            return rows(table).stream().map(row -> row.getOrDefault(field, "")).toList();
        }

        public List<String> covers() throws IOException {
            return column("vegetation_cover", "cover_percent");
        }

        /** The ids of the questions that are open. */
        public List<String> asked() {
            return findings.stream()
                    .filter(it -> it.problem() == Problem.FORMAT_QUESTION)
                    .map(Finding::column)
                    .toList();
        }

        public String messages() {
            return findings.stream().map(Finding::message).collect(joining("\n"));
        }
    }

    private final Path folder;
    private final Map<String, byte[]> files = new LinkedHashMap<>();
    private final Map<String, String> answers = new HashMap<>(
            Map.of("project_code", "xch_in", "layers", "overlap", "plot_shape", "square", "partial_dates", "middle"));

    public ForeignUpload(Path folder) {
        this.folder = folder;
    }

    public ForeignUpload with(String name, String text) {
        return with(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public ForeignUpload with(String name, byte[] bytes) {
        files.put(name, bytes);
        return this;
    }

    /** With the files of an invented zip in src/test/resources/cases. */
    public ForeignUpload withCase(String zipName) throws IOException {
        try (ZipInputStream zip =
                new ZipInputStream(Files.newInputStream(Path.of("src/test/resources/cases", zipName)))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                with(entry.getName(), zip.readAllBytes());
            }
        }
        return this;
    }

    public ForeignUpload without(String name) {
        files.remove(name);
        return this;
    }

    public ForeignUpload answering(String question, String answer) {
        answers.put(question, answer);
        return this;
    }

    public Map<String, String> answers() {
        return answers;
    }

    public Path zip() throws IOException {
        Path zip = folder.resolve("upload");
        try (OutputStream out = Files.newOutputStream(zip)) {
            ZipOutput.write(out, output -> files.forEach((name, bytes) -> output.add(name, file -> file.write(bytes))));
        }
        return zip;
    }

    public Result readAs(String formatName) throws IOException {
        ForeignFormat format = Rehearsal.format(formatName);
        assertThat(format.recognises(zip())).isTrue();
        Path tables = Files.createTempDirectory(folder, "tables");
        return new Result(
                tables, format.translate(zip(), "upload.zip", answers, tables).findings());
    }
}
