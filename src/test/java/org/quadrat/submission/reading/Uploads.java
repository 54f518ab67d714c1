package org.quadrat.submission.reading;

import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.quadrat.catalog.Table;
import org.quadrat.submission.draft.Conventions;
import org.quadrat.submission.draft.Draft;
import org.quadrat.submission.draft.DraftSheet;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.finding.Problem;
import org.quadrat.tabular.FileLimits;
import org.quadrat.tabular.Format;

/** Makes files as contributors send them, and reads them. */
final class Uploads {
    static final String COVER_HEADER = "site_visit_code,name_original,cover_type,dead_status,cover_percent";
    static final DatasetReader READER = new DatasetReader(FileLimits.DEFAULT);

    /** A draft that outlives its files. Rows are shown as their number and their filled cells. */
    record Result(List<Table> tables, List<String> rows, List<Conventions> conventions, List<Finding> findings) {
        static Result of(Draft draft) {
            List<String> rows = new ArrayList<>();
            draft.sheets()
                    .forEach(sheet -> sheet.forEachRow(row -> rows.add(row.number() + ": "
                            + row.cells().stream()
                                    .filter(cell -> !cell.isEmpty())
                                    .collect(joining("|")))));
            return new Result(
                    draft.sheets().stream().map(DraftSheet::table).toList(),
                    rows,
                    draft.sheets().stream().map(DraftSheet::conventions).toList(),
                    draft.findings());
        }

        List<Problem> problems() {
            return findings.stream().map(Finding::problem).toList();
        }
    }

    private Uploads() {}

    static Result read(String text) {
        return read("upload.csv", utf8(text));
    }

    static Result read(String name, byte[] bytes) {
        return open(name, bytes, Hints.NONE, dataset -> Result.of(dataset.draft()));
    }

    static <T> T open(String name, byte[] bytes, Hints hints, Function<Dataset, T> use) {
        try {
            Path file = Files.write(Files.createTempFile("upload", null), bytes);
            try (Dataset dataset = READER.read(file, name, hints)) {
                return use.apply(dataset);
            } finally {
                Files.delete(file);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static byte[] zip(Map<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (var entry : new TreeMap<>(entries).entrySet()) {
                ZipEntry named = new ZipEntry(entry.getKey());
                named.setTime(0);
                zip.putNextEntry(named);
                zip.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }

    static byte[] workbook(Format format, Consumer<Workbook> fill) throws IOException {
        try (Workbook workbook = format == Format.XLS ? new HSSFWorkbook() : new XSSFWorkbook()) {
            fill.accept(workbook);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            return bytes.toByteArray();
        }
    }

    static void addSheet(Workbook workbook, String name, List<List<String>> rows) {
        var sheet = workbook.createSheet(name);
        for (int number = 0; number < rows.size(); number++) {
            var row = sheet.createRow(number);
            for (int column = 0; column < rows.get(number).size(); column++) {
                row.createCell(column).setCellValue(rows.get(number).get(column));
            }
        }
    }

    static List<List<String>> cells(String... lines) {
        return Stream.of(lines).map(line -> List.of(line.split(","))).toList();
    }

    /** The parts of an xlsx file with one sheet, written by hand as other programs than Excel do. */
    static Map<String, byte[]> xlsxParts(String rows) {
        return new HashMap<>(Map.of(
                "xl/workbook.xml",
                utf8("<workbook xmlns:r='r'><sheets><sheet name='One' r:id='a'/></sheets></workbook>"),
                "xl/_rels/workbook.xml.rels",
                utf8("<Relationships><Relationship Id='a' Type='x/worksheet' Target='/xl/one.xml'/>"
                        + "<Relationship Id='b' Type='x/sharedStrings' Target='strings.xml'/></Relationships>"),
                "xl/one.xml",
                utf8("<worksheet><sheetData>" + rows + "</sheetData></worksheet>")));
    }
}
