package org.quadrat.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.drew.imaging.ImageMetadataReader;
import com.drew.metadata.Directory;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.testing.InventedPicture;

class PictureReaderTest {
    private final PictureReader reader = new PictureReader(1, 64);
    private final InventedPicture camera = new InventedPicture("by the old cabin")
            .placed(64.5, -147.25)
            .facing(359.7)
            .takenAt("2019:07:14 23:30:00");

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theCameraIsHeardAndTheCopiesSayNothing(boolean jpeg) throws Exception {
        byte[] original = jpeg ? camera.jpeg() : camera.png();
        PictureReader.Read read = read(original);
        Picture picture = read.picture();

        assertThat(read.notes())
                .isEqualTo(new CameraNotes(1, LocalDateTime.parse("2019-07-14T23:30"), 64.5, -147.25, 0));
        assertThat(file(picture, picture.original())).isEqualTo(original);
        assertThat(picture.original()).endsWith(jpeg ? ".jpg" : ".png");
        for (String name : List.of(picture.checksum(), Picture.thumbnailOf(picture.checksum()))) {
            assertThat(ImageMetadataReader.readMetadata(
                                    picture.files().get(name).open())
                            .getDirectories())
                    .extracting(Directory::getName)
                    .containsExactlyInAnyOrder("JPEG", "JFIF", "Huffman", "File Type");
        }
    }

    /** Exif's definition of each code, as the corners in which the stored top left and top right must show. */
    @ParameterizedTest
    @CsvSource({"1,NW,NE", "2,NE,NW", "3,SE,SW", "4,SW,SE", "5,NW,SW", "6,NE,SE", "7,SE,NE", "8,SW,NW", "9,NW,NE"})
    void everyOrientationComesOutUpright(int code, String red, String green) throws IOException {
        Picture picture = read(camera.oriented(code).jpeg()).picture();
        for (String name : List.of(picture.checksum(), Picture.thumbnailOf(picture.checksum()))) {
            BufferedImage image = image(picture, name);

            assertThat(image.getWidth()).isEqualTo(code >= 5 && code <= 8 ? 80 : 120);
            assertThat(corner(image, red).getRed()).isGreaterThan(200);
            assertThat(corner(image, green).getGreen()).isGreaterThan(200);
        }
    }

    @ParameterizedTest
    @CsvSource({"4500,900,2048,410,480", "9000,1,2048,1,480", "300,200,300,200,300"})
    void copiesAreShrunkAndNeverEnlarged(int width, int height, int copyWidth, int copyHeight, int smallWidth)
            throws IOException {
        Picture picture = read(camera.sized(width, height).jpeg()).picture();

        assertThat(image(picture, picture.checksum()))
                .extracting(BufferedImage::getWidth, BufferedImage::getHeight)
                .containsExactly(copyWidth, copyHeight);
        assertThat(image(picture, Picture.thumbnailOf(picture.checksum())).getWidth())
                .isEqualTo(smallWidth);
    }

    @Test
    void whatIsTransparentTurnsWhite() throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(40, 40, BufferedImage.TYPE_INT_ARGB), "png", png);
        Picture picture = read(png.toByteArray()).picture();

        assertThat(corner(image(picture, picture.checksum()), "NW")).isEqualTo(Color.WHITE);
    }

    @Test
    void aCopyIsItsOwnCopyUnlessSomethingWasAddedToIt() throws IOException {
        Picture first = read(camera.jpeg()).picture();
        byte[] copy = file(first, first.checksum());
        byte[] comment = "\u00ff\u00fe\0\7cabin".getBytes(StandardCharsets.ISO_8859_1);

        assertThat(read(copy).picture())
                .extracting(Picture::checksum, Picture::original)
                .containsExactly(first.checksum(), null);
        for (int place : List.of(2, 20, copy.length - 2, copy.length)) {
            Picture marked = read(ArrayUtils.insert(place, copy, comment)).picture();
            assertThat(new String(file(marked, marked.checksum()), StandardCharsets.ISO_8859_1))
                    .doesNotContain("cabin");
        }
    }

    @Test
    void aCameraWithoutAFixOrAClockNotesNothing() {
        assertThat(read(new InventedPicture("unset")
                                .placed(0, 0)
                                .takenAt("0000:00:00 00:00:00")
                                .jpeg())
                        .notes())
                .isEqualTo(CameraNotes.NONE);
    }

    /** The file ends after its header, so the refusal cannot have come from decoding it. */
    @ParameterizedTest
    @CsvSource({"30000,30000", "8001,8000", "2000000,1"})
    void tooManyPixelsAreRefusedFromTheHeader(int width, int height) {
        byte[] header = ByteBuffer.allocate(13)
                .putInt(width)
                .putInt(height)
                .put(new byte[] {8, 2})
                .array();
        byte[] png = ArrayUtils.addAll(Arrays.copyOf(camera.png(), 8), InventedPicture.pngChunk("IHDR", header));

        assertRefused(png, "The limit is 64 megapixels");
    }

    @Test
    void aJpegThatDeclaresTooManyPixelsIsRefused() {
        byte[] jpeg = camera.jpeg();
        int frame = new String(jpeg, StandardCharsets.ISO_8859_1).indexOf("\u00ff\u00c0");
        ByteBuffer.wrap(jpeg).putShort(frame + 5, (short) 60_000).putShort(frame + 7, (short) 60_000);

        assertRefused(jpeg, "60,000 × 60,000 pixels");
    }

    @Test
    void whatIsNoUsablePictureIsRefusedWithAdvice() {
        byte[] jpeg = camera.sized(600, 400).jpeg();
        byte[] png = camera.png();

        assertRefused(bytes("\0\0\0\30ftypheic\0\0\0\0mif1heic"), "HEIC format, which is not read. Export it as JPEG");
        assertRefused(bytes("II*\0\10\0\0\0"), "Save it as JPEG or PNG");
        assertRefused(bytes("<svg xmlns='http://www.w3.org/2000/svg'/>"), "not a picture");
        assertRefused(new byte[0], "empty");
        assertRefused(Arrays.copyOf(jpeg, jpeg.length * 2 / 3), "cut short");
        assertRefused(Arrays.copyOf(png, png.length * 2 / 3), "cut short");
        assertRefused(Arrays.copyOf(jpeg, (1 << 20) + 1), "limit of 1 MB");
    }

    @Test
    void aDamagedFileIsReadOrRefusedAndNothingElse() {
        Random chance = new Random(1);
        PictureReader small = new PictureReader(1, 1);
        for (byte[] sound : List.of(camera.jpeg(), camera.png())) {
            for (int round = 0; round < 60; round++) {
                byte[] file = sound.clone();
                for (int flips = 0; flips < 4; flips++) {
                    file[chance.nextInt(round % 2 == 0 ? 250 : file.length)] = (byte) chance.nextInt();
                }
                try {
                    assertThat(small.read(() -> new ByteArrayInputStream(file))
                                    .picture()
                                    .files())
                            .hasSize(3);
                } catch (InvalidInput refusal) {
                    assertThat(refusal).hasMessageMatching("The (picture|file) .*");
                }
            }
        }
    }

    private void assertRefused(byte[] file, String advice) {
        assertThatThrownBy(() -> read(file)).isInstanceOf(InvalidInput.class).hasMessageContaining(advice);
    }

    private PictureReader.Read read(byte[] file) {
        return reader.read(() -> new ByteArrayInputStream(file));
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    private static byte[] file(Picture picture, String name) throws IOException {
        return picture.files().get(name).open().readAllBytes();
    }

    private static BufferedImage image(Picture picture, String name) throws IOException {
        return ImageIO.read(picture.files().get(name).open());
    }

    private static Color corner(BufferedImage image, String corner) {
        return new Color(image.getRGB(
                corner.endsWith("W") ? 5 : image.getWidth() - 5, corner.startsWith("N") ? 5 : image.getHeight() - 5));
    }
}
