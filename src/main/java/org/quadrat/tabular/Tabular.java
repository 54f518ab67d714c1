package org.quadrat.tabular;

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

/** The sheets of a text file, workbook, zip or folder. A file that cannot be opened does not stop the others. */
public final class Tabular implements AutoCloseable {
    private static final int DEEPEST_ZIP = 3;
    private static final Pattern CLUTTER =
            Pattern.compile("(?:^|/)(?:__MACOSX/|\\.[^./]|~\\$|(?i:thumbs\\.db|desktop\\.ini)$)");

    private final Allowance allowance;
    private final Map<String, Sheet> sheets = new LinkedHashMap<>();
    private final Map<String, Refusal> refusals = new LinkedHashMap<>();
    private final Deque<Closeable> resources = new ArrayDeque<>();

    private Tabular(FileLimits limits) {
        allowance = new Allowance(limits);
    }

    /** Opens a file under its display name. Those within a folder or zip are called by their path in it. */
    public static Tabular open(Path path, String displayName, FileLimits limits) {
        Tabular tabular = new Tabular(limits);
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
    public Map<String, Refusal> refusals() {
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
            throw Refusal.pastSize("The file is larger", allowance.limits().fileBytes());
        }
        Bytes bytes = () -> Files.newInputStream(file);
        switch (Signature.of(bytes)) {
            case TEXT -> add(TextSheet.detect(name, bytes, allowance.limits()));
            case ZIP -> addZip(kept(Zip.open(file)), name, depth);
            case COMPOUND_DOCUMENT -> {
                POIFSFileSystem document = new POIFSFileSystem(kept(FileChannel.open(file)), true);
                XlsWorkbook.sheets(name, document.getRoot(), allowance).forEach(this::add);
            }
        }
    }

    private void addZip(Zip zip, String name, int depth) throws IOException, XMLStreamException {
        zip.chargeTo(allowance);
        if (zip.has(XlsxWorkbook.MAIN_PART)) {
            XlsxWorkbook.sheets(name, zip, allowance).forEach(this::add);
            return;
        }
        refuseOtherDocuments(zip);
        if (depth >= DEEPEST_ZIP) {
            throw Refusal.pastLimit("Zips lie deeper within zips", DEEPEST_ZIP, "levels");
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

    private static void refuseOtherDocuments(Zip zip) {
        if (zip.has("xl/workbook.bin")) {
            throw Refusal.unreadable("The file is a binary workbook (.xlsb). Save it as .xlsx.");
        }
        if (zip.has("mimetype") && zip.has("content.xml")) {
            throw Refusal.unreadable("The file is in OpenDocument format. Save it as .xlsx or CSV.");
        }
        if (zip.has("Index/Document.iwa")) {
            throw Refusal.unreadable("The file is from Apple Numbers or Pages. Export it as .xlsx or CSV.");
        }
        if (zip.has("[Content_Types].xml")) {
            throw Signature.refusal(Refusal.Kind.NOT_A_TABLE, "an Office document other than a workbook");
        }
    }

    /** Text is read where it is. The other formats need random access, so a file with a name of our own. */
    private void addEntry(Bytes bytes, String name, int depth) throws IOException, XMLStreamException {
        if (Signature.of(bytes) == Signature.TEXT) {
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
            throw Refusal.unreadable("Two sheets are called " + sheet.name() + ". Rename one.");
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
            refusals.put(name, Refusal.unreadable("The file does not exist, or may not be read."));
        } catch (IOException | XMLStreamException | RuntimeException failure) {
            refusals.put(name, Refusal.because(failure));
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
