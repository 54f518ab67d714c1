package org.quadrat.tabular.input;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.quadrat.tabular.FileLimits;
import org.quadrat.tabular.Sheet;
import org.quadrat.tabular.UnreadableFile;
import org.quadrat.tabular.delimited.TextSheet;
import org.quadrat.tabular.excel.XlsWorkbook;
import org.quadrat.tabular.excel.XlsxWorkbook;
import org.quadrat.tabular.file.FileBytes;
import org.quadrat.tabular.file.FileSignature;
import org.quadrat.tabular.file.LimitedZip;
import org.quadrat.tabular.file.UploadAllowance;

/** The sheets of a text file, workbook, zip or folder. A file that cannot be opened does not stop the others. */
public final class OpenedSheets implements AutoCloseable {
    private static final int DEEPEST_ZIP = 3;
    private static final Pattern CLUTTER =
            Pattern.compile("(?:^|/)(?:__MACOSX/|\\.[^./]|~\\$|(?i:thumbs\\.db|desktop\\.ini)$)");

    private final UploadAllowance allowance;
    private final Map<String, Sheet> sheets = new LinkedHashMap<>();
    private final Map<String, UnreadableFile> refusals = new LinkedHashMap<>();
    private final Deque<Closeable> resources = new ArrayDeque<>();

    private OpenedSheets(FileLimits limits) {
        allowance = new UploadAllowance(limits);
    }

    /** Opens a file under its display name. Those within a folder or zip are called by their path in it. */
    public static OpenedSheets open(Path path, String displayName, FileLimits limits) {
        OpenedSheets tabular = new OpenedSheets(limits);
        tabular.attempt(displayName, () -> {
            if (Files.isDirectory(path)) {
                tabular.addFolder(path);
            } else {
                tabular.addFile(path, displayName, 0);
            }
        });
        return tabular;
    }

    /** Whether a relative path is one that operating systems and spreadsheets leave behind. */
    public static boolean isClutter(String path) {
        return CLUTTER.matcher(path).find();
    }

    public List<Sheet> sheets() {
        return List.copyOf(sheets.values());
    }

    /** The files that gave no sheets, by name. */
    public Map<String, UnreadableFile> refusals() {
        return Collections.unmodifiableMap(refusals);
    }

    private void addFolder(Path folder) throws IOException {
        List<String> names;
        try (Stream<Path> paths = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            names = paths.filter(Files::isRegularFile)
                    .map(path -> folder.relativize(path).toString())
                    .filter(name -> !isClutter(name))
                    .limit(allowance.limits().files() + 1L)
                    .sorted()
                    .toList();
        }
        allowance.countFiles(names.size());
        names.forEach(name -> attempt(name, () -> addFile(folder.resolve(name), name, 1)));
    }

    private void addFile(Path file, String name, int depth) throws IOException, XMLStreamException {
        if (Files.size(file) > allowance.limits().fileBytes()) {
            throw UnreadableFile.pastSize(
                    "The file is larger", allowance.limits().fileBytes());
        }
        FileBytes bytes = () -> Files.newInputStream(file);
        switch (FileSignature.of(bytes)) {
            case TEXT -> add(TextSheet.detect(name, bytes, allowance.limits()));
            case ZIP -> addZip(kept(LimitedZip.open(file)), name, depth);
            case COMPOUND_DOCUMENT -> {
                POIFSFileSystem document = new POIFSFileSystem(kept(FileChannel.open(file)), true);
                XlsWorkbook.sheets(name, document.getRoot(), allowance).forEach(this::add);
            }
        }
    }

    private void addZip(LimitedZip zip, String name, int depth) throws IOException, XMLStreamException {
        zip.chargeTo(allowance);
        if (zip.has(XlsxWorkbook.MAIN_PART)) {
            XlsxWorkbook.sheets(name, zip, allowance).forEach(this::add);
            return;
        }
        refuseOtherDocuments(zip);
        if (depth >= DEEPEST_ZIP) {
            throw UnreadableFile.pastLimit("Zips lie deeper within zips", DEEPEST_ZIP, "levels");
        }
        List<String> entries = zip.names().stream()
                .filter(entry -> !isClutter(entry.replace('\\', '/')))
                .toList();
        allowance.countFiles(entries.size());
        for (String entry : entries) {
            String entryName = (depth == 0 ? "" : name + "/") + allowance.hold(entry);
            attempt(entryName, () -> addEntry(() -> zip.read(entry), entryName, depth + 1));
        }
    }

    private static void refuseOtherDocuments(LimitedZip zip) {
        if (zip.has("xl/workbook.bin")) {
            throw UnreadableFile.unreadable("The file is a binary workbook (.xlsb). Save it as .xlsx.");
        }
        if (zip.has("mimetype") && zip.has("content.xml")) {
            throw UnreadableFile.unreadable("The file is in OpenDocument format. Save it as .xlsx or CSV.");
        }
        if (zip.has("Index/Document.iwa")) {
            throw UnreadableFile.unreadable("The file is from Apple Numbers or Pages. Export it as .xlsx or CSV.");
        }
        if (zip.has("[Content_Types].xml")) {
            throw FileSignature.refusal(UnreadableFile.Kind.NOT_A_TABLE, "an Office document other than a workbook");
        }
    }

    /** Text is read where it is. The other formats need random access, so a file with a name of our own. */
    private void addEntry(FileBytes bytes, String name, int depth) throws IOException, XMLStreamException {
        if (FileSignature.of(bytes) == FileSignature.TEXT) {
            add(TextSheet.detect(name, bytes, allowance.limits()));
            return;
        }
        Path copy = Files.createTempFile("quadrat-", ".unpacked");
        resources.push(() -> Files.deleteIfExists(copy));
        try (InputStream in = bytes.open();
                OutputStream out = Files.newOutputStream(copy)) {
            in.transferTo(out);
        }
        addFile(copy, name, depth);
    }

    private void add(Sheet sheet) {
        if (sheets.putIfAbsent(sheet.name(), sheet) != null) {
            throw UnreadableFile.unreadable("Two sheets are called " + sheet.name() + ". Rename one.");
        }
    }

    private <T extends Closeable> T kept(T resource) {
        resources.push(resource);
        return resource;
    }

    private void attempt(String name, Opening opening) {
        try {
            opening.run();
        } catch (NoSuchFileException | AccessDeniedException absent) {
            refusals.put(name, UnreadableFile.unreadable("The file does not exist, or may not be read."));
        } catch (IOException | XMLStreamException | RuntimeException failure) {
            refusals.put(name, UnreadableFile.because(failure));
        }
    }

    /** Closes the files and deletes what was unpacked. */
    @Override
    public void close() {
        List<IOException> failures = new ArrayList<>();
        while (!resources.isEmpty()) {
            try {
                resources.pop().close();
            } catch (IOException failure) {
                failures.add(failure);
            }
        }
        if (!failures.isEmpty()) {
            throw new UncheckedIOException(failures.get(0));
        }
    }

    private interface Opening {
        void run() throws IOException, XMLStreamException;
    }
}
