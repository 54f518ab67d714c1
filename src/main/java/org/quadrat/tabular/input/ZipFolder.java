package org.quadrat.tabular.input;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.quadrat.tabular.FileLimits;
import org.quadrat.tabular.NamedRow;
import org.quadrat.tabular.Row;
import org.quadrat.tabular.RowBuilder;
import org.quadrat.tabular.Sheet;
import org.quadrat.tabular.UnreadableFile;
import org.quadrat.tabular.delimited.TextSheet;
import org.quadrat.tabular.file.LimitedZip;
import org.quadrat.tabular.file.UploadAllowance;

/** The files of a zip whose layout another system fixes. They are held to the same limits as any upload. */
public final class ZipFolder implements Closeable {
    /** A code point that is no character, as the quote of a file that has none. */
    public static final char NO_QUOTE = '\uFFFF';

    private final LimitedZip zip;
    private final UploadAllowance allowance;

    private ZipFolder(LimitedZip zip, FileLimits limits) {
        this.zip = zip;
        this.allowance = new UploadAllowance(limits);
    }

    public static ZipFolder open(Path file, FileLimits limits) throws IOException {
        ZipFolder folder = new ZipFolder(LimitedZip.open(file), limits);
        try {
            folder.zip.chargeTo(folder.allowance);
            return folder;
        } catch (UnreadableFile refusal) {
            folder.close();
            throw refusal;
        }
    }

    /** The paths that end in these whole segments, in any case and with either kind of slash. */
    public List<String> find(String ending) {
        String wanted = "/" + ending.toLowerCase(Locale.ROOT);
        return names().stream()
                .filter(name -> ("/" + name.replace('\\', '/').toLowerCase(Locale.ROOT)).endsWith(wanted))
                .toList();
    }

    public List<String> names() {
        return zip.names().stream()
                .filter(name -> !OpenedSheets.isClutter(name.replace('\\', '/')))
                .toList();
    }

    public InputStream read(String name) throws IOException {
        return zip.read(name);
    }

    /** A text file whose encoding and separator are to be detected. */
    public Sheet sheet(String name) throws IOException {
        return TextSheet.detect(name, () -> zip.read(name), allowance.limits());
    }

    /** Goes through a text file whose dialect is declared. */
    public void forEachLine(String name, Charset encoding, char separator, char quote, Consumer<Row> action)
            throws IOException {
        RowBuilder builder = new RowBuilder(allowance.limits());
        try (CsvReader<CsvRecord> csv = CsvReader.builder()
                .fieldSeparator(separator)
                .quoteCharacter(quote)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(true)
                .detectBomHeader(true)
                .ofCsvRecord(zip.read(name), encoding)) {
            for (CsvRecord record : csv) {
                for (int column = 0; column < record.getFieldCount(); column++) {
                    builder.put(column, record.getField(column));
                }
                Row row = builder.finish(Math.toIntExact(record.getStartingLineNumber()));
                if (row != null) {
                    action.accept(row);
                }
            }
        }
    }

    /** Goes through a dBase table. */
    public void forEachRecord(String name, Consumer<NamedRow> action) throws IOException {
        DbfRows.forEach(() -> zip.read(name), allowance.limits(), action);
    }

    /** Accounts for text that is to stay in memory, and returns it. */
    public String hold(String text) {
        try {
            return allowance.hold(text);
        } catch (UnreadableFile full) {
            throw UnreadableFile.pastSize(
                    "The plots and names of the file take more memory",
                    allowance.limits().memoryBytes());
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
