package org.quadrat.submission.reading;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.quadrat.submission.reading.Uploads.COVER_HEADER;
import static org.quadrat.submission.reading.Uploads.addSheet;
import static org.quadrat.submission.reading.Uploads.cells;
import static org.quadrat.submission.reading.Uploads.open;
import static org.quadrat.submission.reading.Uploads.utf8;
import static org.quadrat.submission.reading.Uploads.workbook;
import static org.quadrat.submission.reading.Uploads.xlsxParts;
import static org.quadrat.submission.reading.Uploads.zip;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Assertions;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.Table;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.finding.Problem;
import org.quadrat.submission.reading.Uploads.Result;
import org.quadrat.tabular.Dialect;
import org.quadrat.tabular.Format;

class ReadingPropertiesTest {
    private static final List<String> VALUES = List.of(
            "Isoëtes",
            "007",
            "1E5",
            "12,5",
            "a;b",
            "a, b",
            "tab\there",
            "two\nlines",
            "say \"x\"",
            "\"",
            "=1+1",
            "'a",
            " padded ",
            "a|b",
            "-999",
            "");
    private static final List<String> ENCODINGS =
            List.of("UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252", "x-MacRoman");
    private static final List<List<String>> SAMPLE = cells(COVER_HEADER, "A,Isoëtes,top,F,5", "B,Salix,top,T,0");

    @Property(seed = "1", tries = 300, shrinking = ShrinkingMode.OFF)
    void aTableInAnyFormReadsBackEqual(@ForAll Table table, @ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<List<String>> rows = Stream.generate(() -> table.fields().stream()
                        .map(field -> field == table.fields().get(0) ? "A" + random.nextInt(99) : pick(VALUES, random))
                        .toList())
                .limit(1 + random.nextInt(8))
                .toList();
        byte[] file = write(arranged(table, rows, random), random);

        List<List<String>> read = new ArrayList<>();
        List<Finding> findings =
                open("x", random.nextBoolean() ? file : zip(Map.of("a/b/x", file)), Hints.NONE, dataset -> {
                    dataset.draft().sheetsOf(table).forEach(sheet -> sheet.forEachRow(row -> read.add(row.cells())));
                    return dataset.draft().findings();
                });

        assertThat(findings).allMatch(finding -> finding.problem() == Problem.ENCODING_ASSUMED);
        assertThat(read).isEqualTo(rows);
    }

    /** Under a title, with the columns shuffled. */
    private static List<List<String>> arranged(Table table, List<List<String>> rows, Random random) {
        List<Integer> order = new ArrayList<>(
                IntStream.range(0, table.fields().size()).boxed().toList());
        Collections.shuffle(order, random);
        List<List<String>> lines = new ArrayList<>(Collections.nCopies(random.nextInt(3), List.of("Plots, 2019")));
        Stream.concat(Stream.of(table.fields().stream().map(Field::name).toList()), rows.stream())
                .forEach(row -> lines.add(order.stream().map(row::get).toList()));
        return lines;
    }

    private static byte[] write(List<List<String>> lines, Random random) throws IOException {
        Format format = random.nextInt(4) > 0 ? Format.TEXT : pick(List.of(Format.XLS, Format.XLSX), random);
        if (format != Format.TEXT) {
            return workbook(format, book -> addSheet(book, "Sheet1", lines));
        }
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder()
                .fieldSeparator(pick(Dialect.SEPARATORS, random))
                .lineDelimiter(pick(List.of(LineDelimiter.CR, LineDelimiter.LF, LineDelimiter.CRLF), random))
                .build(text)) {
            lines.forEach(csv::writeRecord);
        }
        String encoding = pick(ENCODINGS, random);
        String mark = encoding.equals("UTF-8") && random.nextBoolean() ? "\uFEFF" : "";
        return (mark + text).getBytes(Charset.forName(encoding));
    }

    @Property(seed = "1", tries = 300)
    void arbitraryBytesGiveRowsOrAnError(@ForAll byte[] bytes) {
        assertRowsOrAnError(bytes);
    }

    @Property(seed = "1", tries = 1000, shrinking = ShrinkingMode.OFF)
    void damagedFilesGiveRowsOrAnError(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] csv = utf8(SAMPLE.stream()
                .map(row -> '"' + String.join("\",\"", row) + '"')
                .collect(joining("\n")));
        assertRowsOrAnError(
                switch (random.nextInt(4)) {
                    case 0 -> damaged(csv, random);
                    case 1 -> damaged(zip(Map.of("a.csv", csv)), random);
                    case 2 -> damaged(workbook(Format.XLS, book -> addSheet(book, "a", SAMPLE)), random);
                    default -> xlsxWithADamagedPart(random);
                });
    }

    private static byte[] xlsxWithADamagedPart(Random random) throws IOException {
        var parts = xlsxParts("<row r='1'><c r='A1' t='s'><v>0</v></c><c r='B1' t='str'><v>ph</v></c></row>"
                + "<row r='2'><c r='A2' s='1'><v>7</v></c><c r='B2'><v>5.5</v></c></row>");
        parts.put("xl/strings.xml", utf8("<sst><si><t>visit</t></si></sst>"));
        parts.compute(pick(parts.keySet().stream().sorted().toList(), random), (name, part) -> damaged(part, random));
        return zip(parts);
    }

    private static byte[] damaged(byte[] original, Random random) {
        byte[] bytes =
                Arrays.copyOf(original, random.nextInt(8) == 0 ? 1 + random.nextInt(original.length) : original.length);
        for (int left = 1 + random.nextInt(1 + bytes.length / 200); left > 0; left--) {
            bytes[random.nextInt(bytes.length)] =
                    (byte) (random.nextBoolean() ? random.nextInt() : '0' + random.nextInt(10));
        }
        return bytes;
    }

    private static void assertRowsOrAnError(byte[] bytes) {
        Result result = Assertions.assertTimeoutPreemptively(Duration.ofMinutes(1), () -> Uploads.read("x", bytes));

        assertThat(result)
                .matches(it -> !it.rows().isEmpty() || it.findings().stream().anyMatch(Finding::isError));
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
