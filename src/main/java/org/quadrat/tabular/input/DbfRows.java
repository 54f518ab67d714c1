package org.quadrat.tabular.input;

import com.linuxense.javadbf.DBFException;
import com.linuxense.javadbf.DBFReader;
import com.linuxense.javadbf.DBFRow;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.quadrat.tabular.FileLimits;
import org.quadrat.tabular.NamedRow;
import org.quadrat.tabular.Row;
import org.quadrat.tabular.UnreadableFile;
import org.quadrat.tabular.file.FileBytes;
import org.quadrat.tabular.output.CsvOutput;

/** Reads a dBase table. Its fields are named in capitals, and its deleted records are passed over. */
final class DbfRows {
    private static final String CUT_SHORT =
            "A dBase file is damaged, or ends before its last record. Export the database again.";
    private static final int DESCRIPTOR_BYTES = 32;
    private static final int LONGEST_HEADER = 0xFFFF;
    private static final byte END_OF_HEADER = 0x0D;

    /** dBase III, with and without a memo file, and the FoxPro and dBase IV tables of the same layout. */
    private static final Set<Integer> VERSIONS = Set.of(0x03, 0x83, 0x30, 0x31, 0xF5, 0x8B);

    /** In order of preference. */
    private static final List<Charset> ENCODINGS =
            List.of(StandardCharsets.UTF_8, Charset.forName("windows-1252"), Charset.forName("IBM437"));

    private DbfRows() {}

    static void forEach(FileBytes bytes, FileLimits limits, Consumer<NamedRow> action) throws IOException {
        requireHeader(bytes.first(LONGEST_HEADER));
        try (InputStream in = new BufferedInputStream(bytes.open());
                DBFReader table = new DBFReader(in, StandardCharsets.ISO_8859_1, true)) {
            limits.checkRow(Integer.toUnsignedLong(table.getRecordCount()) + 1);
            // Shown deleted records, the reader puts their flag ahead of the fields.
            List<String> names = IntStream.range(1, table.getFieldCount())
                    .mapToObj(field -> table.getField(field).getName().strip().toUpperCase(Locale.ROOT))
                    .toList();
            for (int number = 1; number <= table.getRecordCount(); number++) {
                DBFRow record = table.nextRow();
                if (record == null) {
                    throw UnreadableFile.unreadable(CUT_SHORT);
                }
                if (!record.isDeleted()) {
                    List<String> cells = IntStream.rangeClosed(1, names.size())
                            .mapToObj(field -> text(record.getObject(field)))
                            .toList();
                    action.accept(NamedRow.of(names, new Row(number, cells)));
                }
            }
        } catch (DBFException damaged) {
            throw UnreadableFile.unreadable(CUT_SHORT);
        }
    }

    /** The library would read field descriptions for as long as the file lasts. */
    private static void requireHeader(byte[] start) {
        boolean ends = IntStream.iterate(DESCRIPTOR_BYTES, at -> at < start.length, at -> at + DESCRIPTOR_BYTES)
                .anyMatch(at -> start[at] == END_OF_HEADER);
        if (!ends || !VERSIONS.contains(Byte.toUnsignedInt(start[0]))) {
            throw UnreadableFile.unreadable("A .dbf file is not a dBase III table. Export the database again.");
        }
    }

    private static String text(@Nullable Object value) {
        if (value instanceof BigDecimal number) {
            return Double.isFinite(number.doubleValue()) && Math.abs(number.scale()) < DESCRIPTOR_BYTES
                    ? number.stripTrailingZeros().toPlainString()
                    : number.toString();
        }
        return value instanceof String text ? decoded(text) : CsvOutput.plain(value);
    }

    /** One database mixes code pages and marks none, so each value is read in the one that makes most of it letters. */
    private static String decoded(String latin1) {
        if (StringUtils.isAsciiPrintable(latin1)) {
            return latin1;
        }
        byte[] bytes = latin1.replace('\0', ' ').getBytes(StandardCharsets.ISO_8859_1);
        return ENCODINGS.stream()
                .map(encoding -> new String(bytes, encoding))
                .min(Comparator.comparingInt(DbfRows::oddness))
                .orElseThrow();
    }

    private static int oddness(String text) {
        return text.chars()
                .map(character -> {
                    if (character == '\uFFFD') {
                        return text.length();
                    }
                    boolean latin = Character.isLetter(character)
                            && Character.UnicodeScript.of(character) == Character.UnicodeScript.LATIN;
                    return latin || character <= '~' || character == '×' ? 0 : 1;
                })
                .sum();
    }
}
