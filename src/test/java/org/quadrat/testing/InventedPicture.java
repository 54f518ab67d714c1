package org.quadrat.testing;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import org.apache.commons.io.function.Uncheck;

/**
 * A picture as a camera writes it, with Exif metadata. Its stored pixels are red at the top left, green at the top right
 * and blue at the bottom, with a stripe that differs from one description to another.
 */
public final class InventedPicture {
    private static final short ASCII = 2;
    private static final short SHORT = 3;
    private static final short LONG = 4;
    private static final short RATIONAL = 5;

    private record Tag(short type, int count, byte[] value) {}

    private final String description;
    private final Map<Integer, Tag> main = new TreeMap<>();
    private final Map<Integer, Tag> exif = new TreeMap<>();
    private final Map<Integer, Tag> gps = new TreeMap<>();
    private int width = 120;
    private int height = 80;

    /** @param description goes into the metadata */
    public InventedPicture(String description) {
        this.description = description;
        main.put(0x010E, text(description));
    }

    public InventedPicture sized(int newWidth, int newHeight) {
        width = newWidth;
        height = newHeight;
        return this;
    }

    public InventedPicture oriented(int code) {
        main.put(0x0112, new Tag(SHORT, 1, new byte[] {0, (byte) code}));
        return this;
    }

    /** @param time such as {@code 2019:07:14 10:30:00} */
    public InventedPicture takenAt(String time) {
        exif.put(0x9003, text(time));
        return this;
    }

    public InventedPicture placed(double latitude, double longitude) {
        gps.put(1, text(latitude < 0 ? "S" : "N"));
        gps.put(2, rationals(Math.abs(latitude), 0, 0));
        gps.put(3, text(longitude < 0 ? "W" : "E"));
        gps.put(4, rationals(Math.abs(longitude), 0, 0));
        return this;
    }

    public InventedPicture facing(double degrees) {
        gps.put(0x11, rationals(degrees));
        return this;
    }

    public byte[] jpeg() {
        byte[] plain = pixels("jpg");
        byte[] tiff = tiff();
        return ByteBuffer.allocate(plain.length + 10 + tiff.length)
                .put(plain, 0, 2)
                .putShort((short) 0xFFE1)
                .putShort((short) (8 + tiff.length))
                .put("Exif\0\0".getBytes(StandardCharsets.US_ASCII))
                .put(tiff)
                .put(plain, 2, plain.length - 2)
                .array();
    }

    public byte[] png() {
        byte[] plain = pixels("png");
        byte[] chunk = pngChunk("eXIf", tiff());
        int afterHeader = 33;
        return ByteBuffer.allocate(plain.length + chunk.length)
                .put(plain, 0, afterHeader)
                .put(chunk)
                .put(plain, afterHeader, plain.length - afterHeader)
                .array();
    }

    public static byte[] pngChunk(String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(12 + data.length)
                .putInt(data.length)
                .put(type.getBytes(StandardCharsets.US_ASCII))
                .put(data);
        CRC32 crc = new CRC32();
        crc.update(chunk.array(), 4, 4 + data.length);
        return chunk.putInt((int) crc.getValue()).array();
    }

    private byte[] pixels(String format) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D pen = image.createGraphics();
        pen.setColor(Color.BLUE);
        pen.fillRect(0, 0, width, height);
        pen.setColor(Color.RED);
        pen.fillRect(0, 0, width / 2, height / 2);
        pen.setColor(Color.GREEN);
        pen.fillRect(width / 2, 0, width, height / 2);
        Random chance = new Random(description.hashCode());
        for (int part = 0; part < 8; part++) {
            pen.setColor(new Color(chance.nextInt()));
            pen.fillRect(part * width / 8, 2 * height / 5, width / 8, height / 5);
        }
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        Uncheck.run(() -> ImageIO.write(image, format, file));
        return file.toByteArray();
    }

    private byte[] tiff() {
        ByteBuffer tiff = ByteBuffer.allocate(1024).put(new byte[] {'M', 'M', 0, 42, 0, 0, 0, 0});
        Map<Integer, Tag> first = new TreeMap<>(main);
        first.put(0x8769, pointer(directory(tiff, exif)));
        first.put(0x8825, pointer(directory(tiff, gps)));
        return tiff.putInt(4, directory(tiff, first)).array();
    }

    /** Returns where it begins. Values of more than four bytes follow it. */
    private static int directory(ByteBuffer tiff, Map<Integer, Tag> tags) {
        int start = tiff.position();
        int overflow = start + 6 + 12 * tags.size();
        tiff.putShort((short) tags.size());
        for (var entry : tags.entrySet()) {
            Tag tag = entry.getValue();
            tiff.putShort(entry.getKey().shortValue()).putShort(tag.type).putInt(tag.count);
            if (tag.value.length <= 4) {
                tiff.put(tag.value).put(new byte[4 - tag.value.length]);
            } else {
                tiff.putInt(overflow).put(overflow, tag.value);
                overflow += tag.value.length + tag.value.length % 2;
            }
        }
        tiff.position(overflow);
        return start;
    }

    private static Tag pointer(int offset) {
        return new Tag(LONG, 1, ByteBuffer.allocate(4).putInt(offset).array());
    }

    private static Tag text(String text) {
        byte[] bytes = (text + "\0").getBytes(StandardCharsets.US_ASCII);
        return new Tag(ASCII, bytes.length, bytes);
    }

    private static Tag rationals(double... values) {
        ByteBuffer bytes = ByteBuffer.allocate(8 * values.length);
        for (double value : values) {
            bytes.putInt((int) Math.round(value * 1e6)).putInt(1_000_000);
        }
        return new Tag(RATIONAL, values.length, bytes.array());
    }
}
