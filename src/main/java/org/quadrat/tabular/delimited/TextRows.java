package org.quadrat.tabular.delimited;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quadrat.tabular.Dialect;
import org.quadrat.tabular.FileLimits;
import org.quadrat.tabular.Row;
import org.quadrat.tabular.RowBuilder;
import org.quadrat.tabular.Rows;
import org.quadrat.tabular.UnreadableFile;

/**
 * Splits text into rows and cells. It is written here because a fault must name the row that a spreadsheet shows, and
 * because a quote left open must be told from a quote that is part of a value; the CSV library does neither.
 */
final class TextRows implements Rows {
    /** Stands for bytes that the encoding cannot decode. Text never holds it. */
    static final char UNDECODABLE = '\0';

    private static final int END = -1;
    private static final char QUOTE = '"';
    private static final String DOS_END_OF_FILE = "\u001A";
    private static final int BUFFER_CHARACTERS = 1 << 15;
    private static final Pattern PREAMBLE =
            Pattern.compile("\uFEFF*(?:\"?(?i:sep)=([^\\r\\n\"])\"?[,;\\t ]*(?:\\r\\n?|\\n))?");

    private final Reader text;
    private final Dialect dialect;
    private final char separator;
    private final FileLimits limits;
    private final RowBuilder row;
    private final char[] buffer = new char[BUFFER_CHARACTERS];
    private final StringBuilder cell = new StringBuilder();
    private @Nullable Character declaredSeparator;
    private int position;
    private int filled;
    private int number;

    TextRows(Reader text, Dialect dialect, FileLimits limits) {
        this.text = text;
        this.dialect = dialect;
        this.separator = dialect.separator();
        this.limits = limits;
        this.row = new RowBuilder(limits);
    }

    /** The separator of a first line such as {@code sep=;}. Excel does not show that line, so it is not a row. */
    @Nullable
    Character declaredSeparator() {
        if (number == 0 && position == 0 && peek() != END) {
            Matcher preamble = PREAMBLE.matcher(CharBuffer.wrap(buffer, 0, filled));
            if (preamble.lookingAt()) {
                position = preamble.end();
                declaredSeparator =
                        preamble.group(1) == null ? null : preamble.group(1).charAt(0);
            }
        }
        return declaredSeparator;
    }

    @Override
    public @Nullable Row next() {
        declaredSeparator();
        while (peek() != END) {
            number++;
            try {
                readCells();
            } catch (UnreadableFile refusal) {
                throw refusal.inRow(number);
            }
            Row finished = row.finish(number);
            if (finished != null) {
                return finished;
            }
        }
        return null;
    }

    private void readCells() {
        int column = 0;
        do {
            String value = readCell();
            row.put(column++, value.equals(DOS_END_OF_FILE) ? "" : value);
        } while (skip(separator));
        skip('\r');
        skip('\n');
    }

    private String readCell() {
        int start = position;
        for (int index = start; index < filled; index++) {
            char character = buffer[index];
            if (endsCell(character)) {
                position = index;
                return new String(buffer, start, index - start);
            }
            if (character == QUOTE || character == UNDECODABLE) {
                break;
            }
        }
        cell.setLength(0);
        takeSpaces();
        if (skip(QUOTE)) {
            return readQuoted();
        }
        return readRest();
    }

    private String readQuoted() {
        cell.setLength(0);
        boolean spansCells = false;
        while (!skip(QUOTE) || peek() == QUOTE) {
            if (peek() == END) {
                throw unclosedQuote();
            }
            spansCells |= endsCell(peek());
            if (spansCells && cell.length() == limits.cellCharacters()) {
                throw UnreadableFile.pastLimit(
                        "A cell has an unclosed quote, or is longer", limits.cellCharacters(), "characters a cell");
            }
            take();
        }
        String value = cell.toString();
        cell.setLength(0);
        takeSpaces();
        if (endsCell(peek())) {
            return value;
        }
        if (spansCells) {
            throw unclosedQuote();
        }
        cell.insert(0, QUOTE + value + QUOTE);
        return readRest();
    }

    private String readRest() {
        while (!endsCell(peek())) {
            take();
        }
        return cell.toString();
    }

    private void takeSpaces() {
        while (peek() == ' ' && separator != ' ') {
            take();
        }
    }

    private void take() {
        char character = buffer[position++];
        if (character == UNDECODABLE) {
            throw UnreadableFile.unreadable("The row holds bytes that are not " + dialect.encoding()
                    + " text. Choose another encoding, or save the file again as CSV UTF-8.");
        }
        RowBuilder.checkCell(cell.append(character).length(), limits);
    }

    private boolean endsCell(int character) {
        return character == separator || character == '\n' || character == '\r' || character == END;
    }

    private boolean skip(char expected) {
        boolean found = peek() == expected;
        if (found) {
            position++;
        }
        return found;
    }

    private int peek() {
        if (position == filled) {
            try {
                filled = Math.max(0, text.read(buffer));
                position = 0;
            } catch (IOException failure) {
                throw UnreadableFile.because(failure);
            }
        }
        return position < filled ? buffer[position] : END;
    }

    private static UnreadableFile unclosedQuote() {
        return UnreadableFile.unreadable("A cell begins with an unclosed quote (\"). Close the quote or remove it.");
    }

    @Override
    public void close() {
        try {
            text.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
