package org.quadrat.picture;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Set;
import net.coobird.thumbnailator.Thumbnails;
import org.apache.commons.io.function.Uncheck;

/** JPEG files that hold pixels and nothing else. */
public final class PlainJpeg {
    private static final double QUALITY = 0.85;

    /** The start of the image, and a JFIF header with no resolution and no thumbnail. */
    private static final byte[] START = HexFormat.of().parseHex("ffd8ffe000104a46494600010200000100010000");

    /** Quantisation tables, the size of a baseline frame, and Huffman tables. */
    private static final Set<Integer> TABLES = Set.of(0xFFDB, 0xFFC0, 0xFFC4);

    private static final int START_OF_SCAN = 0xFFDA;
    private static final int END_OF_IMAGE = 0xFFD9;

    private PlainJpeg() {}

    public static byte[] write(BufferedImage image) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        Uncheck.run(() -> Thumbnails.of(image)
                .scale(1)
                .outputFormat("jpg")
                .outputQuality(QUALITY)
                .toOutputStream(file));
        return file.toByteArray();
    }

    /** Whether a file is laid out as {@link #write} does it, which leaves no place for metadata, even after its end. */
    static boolean is(byte[] file) {
        ByteBuffer bytes = ByteBuffer.wrap(file);
        if (bytes.mismatch(ByteBuffer.wrap(START)) != START.length) {
            return false;
        }
        int at = START.length;
        while (at + 4 <= file.length && TABLES.contains((int) bytes.getChar(at))) {
            at += 2 + bytes.getChar(at + 2);
        }
        if (at + 4 > file.length || bytes.getChar(at) != START_OF_SCAN) {
            return false;
        }
        // Within the scan, FF 00 is a byte of pixel data, and FF with anything else is a marker.
        at += 2 + bytes.getChar(at + 2);
        while (at + 2 < file.length && (file[at] != (byte) 0xFF || file[at + 1] == 0)) {
            at++;
        }
        return at + 2 == file.length && bytes.getChar(at) == END_OF_IMAGE;
    }
}
