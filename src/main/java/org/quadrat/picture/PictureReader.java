package org.quadrat.picture;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import net.coobird.thumbnailator.Thumbnails;
import net.coobird.thumbnailator.util.exif.ExifFilterUtils;
import net.coobird.thumbnailator.util.exif.Orientation;
import org.apache.commons.io.function.Uncheck;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.tabular.file.FileBytes;
import org.quadrat.text.Digests;

/** Makes the upright, resized copies without metadata that are served in place of an original. */
@Singleton
public class PictureReader {
    public record Read(Picture picture, CameraNotes notes) {}

    private static final int THUMBNAIL_SIDE = 480;

    private final int megabytes;
    private final int megapixels;

    @Inject
    PictureReader(PhotoSettings settings) {
        this(settings.megabytes(), settings.megapixels());
    }

    PictureReader(int megabytes, int megapixels) {
        this.megabytes = megabytes;
        this.megapixels = megapixels;
    }

    /**
     * One at a time, since a large picture takes a good part of the heap.
     *
     * @throws InvalidInput for a file that is no usable picture
     */
    public synchronized Read read(FileBytes source) {
        byte[] file = bytesOf(source);
        PictureFormat format = PictureFormat.of(file);
        Pixels pixels = Pixels.decode(file, format, megapixels);
        CameraNotes notes = CameraNotes.of(file, format);
        // Compressing one of our own copies again would lose detail each time that a download is imported.
        boolean isCopy = !pixels.shrunk() && PlainJpeg.is(file);
        BufferedImage image = upright(pixels.image(), notes.orientation());
        byte[] copy = isCopy ? file : PlainJpeg.write(image);
        byte[] thumbnail = PlainJpeg.write(thumbnail(image));

        String checksum = checksum(copy);
        Map<String, FileBytes> files = new HashMap<>();
        files.put(checksum, () -> new ByteArrayInputStream(copy));
        files.put(Picture.thumbnailOf(checksum), () -> new ByteArrayInputStream(thumbnail));
        String original = isCopy ? null : checksum(file) + "." + format.extension();
        if (original != null) {
            files.put(original, source);
        }
        return new Read(new Picture(checksum, original, files), notes);
    }

    private byte[] bytesOf(FileBytes source) {
        int most = Math.multiplyExact(megabytes, 1 << 20);
        byte[] file;
        try {
            file = source.first(most + 1);
        } catch (IOException unreadable) {
            throw new InvalidInput("The file cannot be read. If it is in a zip, the zip is damaged.");
        }
        if (file.length > most) {
            throw new InvalidInput("The file is larger than the limit of " + megabytes + " MB for a picture.");
        }
        return file;
    }

    private static BufferedImage thumbnail(BufferedImage image) {
        int side = Math.min(THUMBNAIL_SIDE, Math.max(image.getWidth(), image.getHeight()));
        return Uncheck.get(() -> Thumbnails.of(image).size(side, side).asBufferedImage());
    }

    private static BufferedImage upright(BufferedImage image, int orientation) {
        return orientation == CameraNotes.UPRIGHT
                ? image
                : ExifFilterUtils.getFilterForOrientation(Orientation.typeOf(orientation))
                        .apply(image);
    }

    private static String checksum(byte[] file) {
        return HexFormat.of().formatHex(Digests.sha256().digest(file));
    }
}
