package org.quadrat.tabular.delimited;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quadrat.tabular.Dialect;
import org.quadrat.tabular.FileLimits;
import org.quadrat.tabular.Format;
import org.quadrat.tabular.Row;
import org.quadrat.tabular.Rows;
import org.quadrat.tabular.Sheet;
import org.quadrat.tabular.UnreadableFile;
import org.quadrat.tabular.file.FileBytes;

/** Cells with a separator between them, from a file or from the clipboard. */
public record TextSheet(String name, FileBytes bytes, Dialect dialect, FileLimits limits) implements Sheet {
    private static final int SAMPLE_ROWS = 100;

    /** A separator with a space after it is more often punctuation, and counts this many times less. */
    private static final int BARE_SEPARATOR_WEIGHT = 4;

    public static Sheet detect(String name, FileBytes bytes, FileLimits limits) throws IOException {
        Charset encoding = Encodings.of(bytes);
        boolean assumed = !encoding.name().startsWith("UTF");
        TextSheet best = new TextSheet(name, bytes, new Dialect(encoding.name(), assumed, ','), limits);
        Character declared;
        try (Reader text = best.text()) {
            declared = new TextRows(text, best.dialect, limits).declaredSeparator();
        }
        double bestFit = 0;
        for (char separator : declared == null ? Dialect.SEPARATORS : List.of(declared)) {
            TextSheet candidate = new TextSheet(name, bytes, new Dialect(encoding.name(), assumed, separator), limits);
            double fit = candidate.fit();
            if (fit > bestFit || declared != null) {
                best = candidate;
                bestFit = fit;
            }
        }
        return best;
    }

    @Override
    public Format format() {
        return Format.TEXT;
    }

    @Override
    public Rows rows() {
        try {
            return new TextRows(text(), dialect, limits);
        } catch (IOException failure) {
            throw UnreadableFile.because(failure);
        }
    }

    @Override
    public Sheet readAs(@Nullable String encoding, @Nullable Character separator) {
        Dialect chosen = new Dialect(
                encoding == null ? dialect.encoding() : encoding,
                encoding == null && dialect.encodingAssumed(),
                separator == null ? dialect.separator() : separator);
        return new TextSheet(name, bytes, chosen, limits);
    }

    private Reader text() throws IOException {
        CharsetDecoder decoder;
        try {
            decoder = Charset.forName(dialect.encoding()).newDecoder();
        } catch (IllegalArgumentException unknown) {
            throw UnreadableFile.unreadable("There is no text encoding called " + dialect.encoding() + ".");
        }
        // A decoder that throws loses the text ahead of the fault, and with it the number of the row.
        decoder.onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE)
                .replaceWith(String.valueOf(TextRows.UNDECODABLE));
        return new InputStreamReader(bytes.open(), decoder);
    }

    /** How many columns the separator gives that run on from one row to the next. A lone row breaks a tie. */
    private double fit() {
        long shared = 0;
        int widest = 0;
        int previous = 0;
        try (Rows rows = rows()) {
            Row row;
            for (int seen = 0; seen < SAMPLE_ROWS && (row = rows.next()) != null; seen++) {
                int width = row.cells().stream()
                        .skip(1)
                        .mapToInt(cell -> cell.startsWith(" ") ? 1 : BARE_SEPARATOR_WEIGHT)
                        .sum();
                shared += Math.min(width, previous);
                widest = Math.max(widest, width);
                previous = width;
            }
        } catch (UnreadableFile fault) {
            // The rows ahead of a fault still count. If this separator wins, reading reports the fault.
        }
        return shared + widest / (widest + 1.0);
    }
}
