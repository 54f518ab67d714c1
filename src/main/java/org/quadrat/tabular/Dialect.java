package org.quadrat.tabular;

import java.util.List;

/**
 * How a text file is written.
 *
 * @param encoding the name of a character set
 * @param encodingAssumed whether the encoding is the likeliest of several that the bytes allow
 */
public record Dialect(String encoding, boolean encodingAssumed, char separator) {
    /** The encodings to offer someone whose file was misread. */
    public static final List<String> ENCODINGS = List.of(
            "UTF-8",
            "windows-1252",
            "x-MacRoman",
            "UTF-16LE",
            "UTF-16BE",
            "windows-1250",
            "windows-1251",
            "windows-1253",
            "Shift_JIS");

    /** The separators that are detected. Of two that fit equally, the earlier is less likely to be part of a value. */
    public static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|');
}
