package org.quadrat.submission.reading;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.quadrat.submission.reading.Uploads.COVER_HEADER;
import static org.quadrat.submission.reading.Uploads.utf8;
import static org.quadrat.submission.reading.Uploads.xlsxParts;
import static org.quadrat.submission.reading.Uploads.zip;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadrat.submission.finding.Problem;
import org.quadrat.tabular.FileLimits;

class LimitsTest {
    private static final int MEGABYTE = 1 << 20;

    @TempDir
    Path folder;

    private final Map<Path, String> expected = new LinkedHashMap<>();

    /** Runs in a process of its own, and prints a line of findings for each file. */
    public static void main(String[] paths) {
        for (String path : paths) {
            try (Dataset dataset = Uploads.READER.read(Path.of(path))) {
                System.out.println(dataset.draft().findings().stream()
                        .map(finding -> finding.problem() + " " + finding.message())
                        .collect(joining(" ")));
            }
        }
    }

    @Test
    void inputPastEachLimitIsRefusedWithinASmallHeap() throws Exception {
        try (var large = new RandomAccessFile(expect("200 MB").toFile(), "rw")) {
            large.setLength(200L * MEGABYTE + 1);
        }
        Files.write(expect("2 GB"), declaring(3000L * MEGABYTE, zip(Map.of("a.csv", utf8(COVER_HEADER)))));
        Files.writeString(expect("5,000,000 rows"), "visit,ph\n" + "A,5\n".repeat(5_000_001));
        Files.writeString(expect("5,000 columns"), "a,".repeat(5_001));
        Files.writeString(expect("10,000 characters a cell"), COVER_HEADER + "\nA," + "x".repeat(10_001));
        Files.writeString(expect("1,000,000 characters a row"), COVER_HEADER + "\n" + ",".repeat(20 * MEGABYTE));
        Files.writeString(expect("unclosed quote"), COVER_HEADER + "\nA,\"" + "x,\n".repeat(MEGABYTE));
        writeRepeating(expect("10,000 characters a cell"), Map.of(), "a.csv", "", "x", 520);
        writeRepeating(
                expect("128 MB"),
                xlsxParts(""),
                "xl/strings.xml",
                "<sst>",
                "<si><t>" + "x".repeat(999) + "</t></si>",
                100);
        writeRepeating(expect("10,000 characters a cell"), xlsxParts(""), "xl/strings.xml", "<sst><si><t>", "x", 20);
        writeRepeating(expect("4 MB"), xlsxParts(""), "xl/strings.xml", "<sst a='", "x", 20);
        Files.write(expect("5,000,000 rows"), zip(xlsxParts("<row r='6000000'/>")));
        Files.write(expect("5,000 columns"), zip(xlsxParts("<row><c r='XFD1'><v>1</v></c></row>")));
        Files.write(
                expect("2,000 files"),
                zip(IntStream.range(0, 2_001).boxed().collect(Collectors.toMap(it -> it + ".csv", it -> utf8("a")))));
        Files.write(expect("3 levels"), nested(5));

        List<String> lines = readWithSmallHeap();

        assertThat(lines).hasSameSizeAs(expected.values());
        Iterator<String> line = lines.iterator();
        expected.values()
                .forEach(limit ->
                        assertThat(line.next()).startsWith("LIMIT_EXCEEDED").contains(limit));
    }

    @Test
    void aZipThatUnderstatesItsSizeIsNotUnpacked() throws IOException {
        byte[] bomb = declaring(100, zip(Map.of("a.csv", utf8(COVER_HEADER + "\nA,Salix,top,F,5".repeat(1_000)))));

        assertThat(Uploads.read("a.zip", bomb).problems()).containsExactly(Problem.UNREADABLE_FILE);
    }

    @Test
    void inputAtTheLimitsIsRead() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "visit,ph\nAAAAA,5\nB,6,,,\n");

        try (Dataset dataset = new DatasetReader(new FileLimits(Files.size(file), 0, 2, 2, 5)).read(file)) {
            assertThat(dataset.readings().get(0).rows()).isEqualTo(2);
        }
    }

    private Path expect(String limit) {
        Path file = folder.resolve("file" + expected.size());
        expected.put(file, limit);
        return file;
    }

    private List<String> readWithSmallHeap() throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-cp",
                System.getProperty("java.class.path"),
                LimitsTest.class.getName()));
        expected.keySet().forEach(file -> command.add(file.toString()));
        Path output = folder.resolve("output");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        return Files.readAllLines(output).stream()
                .filter(line -> !line.startsWith("Picked up "))
                .toList();
    }

    private static void writeRepeating(
            Path file, Map<String, byte[]> others, String entry, String start, String unit, int megabytes)
            throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (var other : others.entrySet()) {
                zip.putNextEntry(new ZipEntry(other.getKey()));
                zip.write(other.getValue());
            }
            zip.putNextEntry(new ZipEntry(entry));
            zip.write(utf8(start));
            byte[] megabyte = utf8(unit.repeat(MEGABYTE / unit.length()));
            for (int written = 0; written < megabytes; written++) {
                zip.write(megabyte);
            }
        }
    }

    /** Overwrites the unpacked size in the central directory of a zip with one entry. */
    private static byte[] declaring(long size, byte[] zip) {
        int directory = new String(zip, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
        return ByteBuffer.wrap(zip)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(directory + 24, (int) size)
                .array();
    }

    private static byte[] nested(int depth) throws IOException {
        return depth == 0 ? utf8(COVER_HEADER) : zip(Map.of("a", nested(depth - 1)));
    }
}
