package org.quadrat.tabular.file;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quadrat.tabular.UnreadableFile;

/** What a file's first bytes say that it is. Its name is not trusted. */
public enum FileSignature {
    ZIP,
    COMPOUND_DOCUMENT,
    SQLITE,
    /** The .shp or .shx file of a shapefile. */
    SHAPES,
    DBASE,
    JSON,
    KML,
    GPX,
    TEXT;

    private static final int LENGTH = 4096;

    private record Foreign(Pattern start, UnreadableFile.Kind kind, String what) {
        Foreign(String start, UnreadableFile.Kind kind, String what) {
            this(Pattern.compile(start, Pattern.DOTALL), kind, what);
        }
    }

    private static final String LEAD_IN = "(?:\\xEF\\xBB\\xBF)?\\s*";
    private static final Pattern TURBOVEG_XML =
            Pattern.compile(LEAD_IN + "(?=<).*<(?i:Plot_package)\\b", Pattern.DOTALL);
    /** A version, the month and day of the last change, reserved bytes, and the type of the first field. */
    private static final Pattern DBASE_HEADER = Pattern.compile(
            "[\\x03\\x83\\x30\\x31\\xF5\\x8B].[\\x00-\\x0C][\\x00-\\x1F].{8}\\x00\\x00.{29}[A-Z]", Pattern.DOTALL);

    private static final Pattern JSON_OBJECT = Pattern.compile(LEAD_IN + "(?:\\[\\s*)?\\{\\s*\"");

    /** The first element, after any declarations and comments. */
    private static final Pattern GIS_XML =
            Pattern.compile(LEAD_IN + "(?:<[?!].*?)?<(?:\\w+:)?(\\w+)[\\s>]", Pattern.DOTALL);

    private static final Foreign IMAGE = new Foreign(
            "\\x89PNG|\\xFF\\xD8\\xFF|GIF8[79]a|II\\*\\x00|MM\\x00\\*|BM.{4}\\x00{4}|RIFF.{4}WEBP|.{4}ftyp(?:hei|mif|avif)",
            UnreadableFile.Kind.NOT_A_TABLE, "an image");
    private static final List<Foreign> FOREIGN = List.of(
            new Foreign("%PDF-", UnreadableFile.Kind.NOT_A_TABLE, "a PDF"),
            IMAGE,
            new Foreign("\\{\\\\rtf", UnreadableFile.Kind.NOT_A_TABLE, "a text document"),
            new Foreign(
                    LEAD_IN + "<(?i:\\?xml|!doctype|html|table|svg)",
                    UnreadableFile.Kind.NOT_A_TABLE,
                    "a web page or XML"),
            new Foreign(
                    "\\x1F\\x8B|7z\\xBC\\xAF|Rar!\\x1A|\\xFD7zXZ|.{257}ustar[ \\x00]",
                    UnreadableFile.Kind.UNREADABLE,
                    "an archive other than a zip"),
            new Foreign(".{4}Standard (?:Jet|ACE) DB", UnreadableFile.Kind.UNREADABLE, "a database"));

    /** @throws UnreadableFile for an empty file and for the well-known formats that are not read */
    public static FileSignature of(FileBytes bytes) throws IOException {
        String start = start(bytes);
        if (start.isEmpty()) {
            throw UnreadableFile.of(UnreadableFile.Kind.EMPTY, "The file is empty.");
        }
        if (isZip(start)) {
            return ZIP;
        }
        if (start.startsWith("\320\317\21\340")) {
            return COMPOUND_DOCUMENT;
        }
        if (start.startsWith("SQLite format 3")) {
            return SQLITE;
        }
        if (start.startsWith("\0\0\47\12\0\0")) {
            return SHAPES;
        }
        if (DBASE_HEADER.matcher(start).lookingAt()) {
            return DBASE;
        }
        // In UTF-16, ASCII is the same with zero bytes between.
        String ascii = start.replaceFirst("^(?:\\xFF\\xFE|\\xFE\\xFF)", "").replace("\0", "");
        if (JSON_OBJECT.matcher(ascii).lookingAt()) {
            return JSON;
        }
        Matcher root = GIS_XML.matcher(ascii.replaceAll("(?s)<!--.*?-->", ""));
        if (root.lookingAt() && List.of("kml", "gpx").contains(root.group(1))) {
            return root.group(1).equals("kml") ? KML : GPX;
        }
        if (TURBOVEG_XML.matcher(start).lookingAt()) {
            throw UnreadableFile.unreadable(
                    "The file is Turboveg XML, which is not read. Send a zip of the Turboveg 2 database instead: its folder "
                            + "under Data, its species list's folder under species, and tvscale.dbf from popup. "
                            + "From Turboveg 3, export a spreadsheet or CSV tables.");
        }
        for (Foreign foreign : FOREIGN) {
            if (foreign.start().matcher(start).lookingAt()) {
                throw refusal(foreign.kind(), foreign.what());
            }
        }
        return TEXT;
    }

    /** False for a file that cannot be read. */
    public static boolean isImage(FileBytes bytes) {
        try {
            return IMAGE.start().matcher(start(bytes)).lookingAt();
        } catch (IOException | RuntimeException unreadable) {
            return false;
        }
    }

    public static boolean isZip(FileBytes bytes) throws IOException {
        return isZip(start(bytes));
    }

    private static boolean isZip(String start) {
        return start.startsWith("PK\3\4") || start.startsWith("PK\5\6");
    }

    private static String start(FileBytes bytes) throws IOException {
        return new String(bytes.first(LENGTH), StandardCharsets.ISO_8859_1);
    }

    public static UnreadableFile refusal(UnreadableFile.Kind kind, String what) {
        return UnreadableFile.of(
                kind, "The file is " + what + ". Tables are read from CSV files, workbooks and GIS layers.");
    }
}
