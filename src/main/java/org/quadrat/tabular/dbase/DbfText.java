package org.quadrat.tabular.dbase;

import com.linuxense.javadbf.DBFCharsetHelper;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quadrat.tabular.file.FileBytes;

/** Decodes the text of a dBase table, which is handed over with one character for each byte. */
public final class DbfText {
    private static final int CODE_PAGE_MARK = 29;

    /** In order of preference. */
    private static final List<Charset> USUAL =
            List.of(StandardCharsets.UTF_8, Charset.forName("windows-1252"), Charset.forName("IBM437"));

    private final @Nullable Charset declared;
    private boolean assumed;

    private DbfText(@Nullable Charset declared) {
        this.declared = declared;
    }

    /** For a table whose mark, if it has one, cannot be trusted. A Turboveg database mixes code pages. */
    public static DbfText unmarked() {
        return new DbfText(null);
    }

    /** @param codePage the content of a shapefile's .cpg file, which overrules the table's own mark. May be empty */
    public static DbfText declared(FileBytes table, String codePage) throws IOException {
        String name = codePage.replace("\uFEFF", "").strip().replaceFirst("(?i)^(ANSI|OEM) ", "");
        for (String candidate : List.of(name.replaceFirst("^8859-?", "ISO-8859-"), "windows-" + name, "cp" + name)) {
            if (candidate.matches("\\p{Alnum}[\\w-]*") && Charset.isSupported(candidate)) {
                return new DbfText(Charset.forName(candidate));
            }
        }
        byte[] start = table.first(CODE_PAGE_MARK + 1);
        return new DbfText(
                start.length > CODE_PAGE_MARK && start[CODE_PAGE_MARK] != 0
                        ? DBFCharsetHelper.getCharsetByByte(Byte.toUnsignedInt(start[CODE_PAGE_MARK]))
                        : null);
    }

    /** Whether a value has been read in the likeliest of several code pages. */
    public boolean wasAssumed() {
        return assumed;
    }

    /** Programs write UTF-8 under any mark, and a code page almost never forms it by chance. */
    String decode(String latin1) {
        if (latin1.chars().allMatch(character -> character > 0 && character <= '~')) {
            return latin1;
        }
        byte[] bytes = latin1.replace('\0', ' ').getBytes(StandardCharsets.ISO_8859_1);
        String utf8 = new String(bytes, StandardCharsets.UTF_8);
        if (utf8.indexOf('\uFFFD') < 0) {
            return utf8;
        }
        if (declared != null) {
            return new String(bytes, declared);
        }
        assumed = true;
        return USUAL.stream()
                .map(encoding -> new String(bytes, encoding))
                .min(Comparator.comparingInt(DbfText::oddness))
                .orElseThrow();
    }

    /** The likeliest code page is the one that makes most of a value letters. */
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
