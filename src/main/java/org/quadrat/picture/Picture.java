package org.quadrat.picture;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quadrat.tabular.file.FileBytes;

/**
 * A picture that has been read. It is known by the checksum of its copy, which says nothing of the original's metadata,
 * and stays the same when a download is imported again.
 *
 * @param checksum the copy's SHA-256, and the name under which it is stored
 * @param original the name under which the original is stored; null if it is the copy itself
 * @param files those still to be stored, by name
 */
public record Picture(String checksum, @Nullable String original, Map<String, FileBytes> files) {
    /** One that is stored already. */
    public Picture(String checksum, @Nullable String original) {
        this(checksum, original, Map.of());
    }

    public static boolean isChecksum(String text) {
        return text.matches("[0-9a-f]{64}");
    }

    /** Of a stored file. Only the names of originals have one, and the copies are JPEGs. */
    public static String extensionOf(String fileName) {
        return fileName.endsWith("." + PictureFormat.PNG.extension())
                ? PictureFormat.PNG.extension()
                : PictureFormat.JPEG.extension();
    }

    public static String thumbnailOf(String checksum) {
        return checksum + "-small";
    }
}
