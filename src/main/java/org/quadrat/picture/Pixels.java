package org.quadrat.picture;

import com.twelvemonkeys.imageio.plugins.jpeg.JPEGImageReaderSpi;
import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.spi.IIORegistry;
import javax.imageio.stream.ImageInputStream;
import org.quadrat.refusal.InvalidInput;

/**
 * An image decoded within a bounded amount of memory, whatever size it declares.
 *
 * @param image in sRGB, with white in place of what is transparent
 * @param shrunk whether the file's was larger than a copy may be
 */
record Pixels(BufferedImage image, boolean shrunk) {
    private static final int COPY_SIDE = 2048;

    /** A larger image has only every second or third pixel decoded. */
    private static final int LONGEST_DECODED_SIDE = 2 * COPY_SIDE;

    /** The same for an image with 16 bits to a colour, which takes twice the memory. */
    private static final int LONGEST_DEEP_SIDE = 2900;

    /** The decoders hold whole rows, however few of their pixels are wanted. This is JPEG's own limit. */
    private static final int LONGEST_SIDE = 65_535;

    /** The decoder only warns of these, and paints the rest of the picture grey. */
    private static final Pattern CUT_SHORT = Pattern.compile("(?i)truncated|premature end");

    static {
        // It reads CMYK and the faulty colour profiles that the JDK refuses. ImageIO does not find it by itself under
        // Quarkus's class loader.
        IIORegistry.getDefaultInstance().registerServiceProvider(new JPEGImageReaderSpi());
    }

    static Pixels decode(byte[] file, PictureFormat format, int mostMegapixels) {
        ImageReader reader = ImageIO.getImageReadersBySuffix(format.extension()).next();
        try (ImageInputStream in = new ByteArrayImageInputStream(file)) {
            reader.setInput(in, true, true);
            int width = reader.getWidth(0);
            int height = reader.getHeight(0);
            if ((long) width * height > mostMegapixels * 1_000_000L || Math.max(width, height) > LONGEST_SIDE) {
                throw new InvalidInput(String.format(
                        Locale.ROOT,
                        "The picture has %,d × %,d pixels. The limit is %d megapixels, and %,d on a side. Save it smaller.",
                        width,
                        height,
                        mostMegapixels,
                        LONGEST_SIDE));
            }
            boolean deep = reader.getImageTypes(0).next().getBitsPerBand(0) > Byte.SIZE;
            int step = (Math.max(width, height) - 1) / (deep ? LONGEST_DEEP_SIDE : LONGEST_DECODED_SIDE) + 1;
            ImageReadParam sampling = reader.getDefaultReadParam();
            sampling.setSourceSubsampling(step, step, 0, 0);
            StringBuilder warnings = new StringBuilder();
            reader.addIIOReadWarningListener((source, warning) -> warnings.append(warning));
            BufferedImage image = reader.read(0, sampling);
            if (CUT_SHORT.matcher(warnings).find()) {
                throw damaged();
            }
            return new Pixels(fitted(image), Math.max(width, height) > COPY_SIDE);
        } catch (InvalidInput refusal) {
            throw refusal;
        } catch (IOException | RuntimeException unreadable) {
            throw damaged();
        } finally {
            reader.dispose();
        }
    }

    private static InvalidInput damaged() {
        return new InvalidInput("The picture is damaged or cut short. Copy it from the camera again.");
    }

    /** In one step, with no image in between. That is smooth enough, since it is at most twice as large. */
    private static BufferedImage fitted(BufferedImage image) {
        double scale = Math.min(1, COPY_SIDE / (double) Math.max(image.getWidth(), image.getHeight()));
        int width = (int) Math.max(1, Math.round(image.getWidth() * scale));
        int height = (int) Math.max(1, Math.round(image.getHeight() * scale));
        BufferedImage fitted = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = fitted.createGraphics();
        pen.setBackground(Color.WHITE);
        pen.clearRect(0, 0, width, height);
        pen.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        pen.drawImage(image, 0, 0, width, height, null);
        pen.dispose();
        return fitted;
    }
}
