package org.quadrat.picture;

import com.drew.imaging.ImageProcessingException;
import com.drew.imaging.jpeg.JpegMetadataReader;
import com.drew.imaging.png.PngChunk;
import com.drew.imaging.png.PngChunkReader;
import com.drew.imaging.png.PngChunkType;
import com.drew.lang.ByteArrayReader;
import com.drew.lang.GeoLocation;
import com.drew.lang.SequentialByteArrayReader;
import com.drew.metadata.Directory;
import com.drew.metadata.Metadata;
import com.drew.metadata.exif.ExifDirectoryBase;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.exif.ExifReader;
import com.drew.metadata.exif.ExifSubIFDDirectory;
import com.drew.metadata.exif.GpsDirectory;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/**
 * What the camera wrote into a picture's Exif metadata.
 *
 * @param orientation Exif's code for how the pixels lie, from 1 (upright) to 8
 * @param takenAt by the camera's clock, in no particular time zone
 * @param direction in which the camera pointed, in whole degrees
 */
public record CameraNotes(
        int orientation,
        @Nullable LocalDateTime takenAt,
        @Nullable Double latitude,
        @Nullable Double longitude,
        @Nullable Integer direction) {
    static final int UPRIGHT = 1;
    public static final CameraNotes NONE = new CameraNotes(UPRIGHT, null, null, null, null);
    private static final int LAST_ORIENTATION = 8;

    static CameraNotes of(byte[] file, PictureFormat format) {
        Metadata exif = exif(file, format);
        Optional<GpsDirectory> gps = first(exif, GpsDirectory.class);
        // A camera without a fix writes zeros.
        Optional<GeoLocation> place = gps.map(GpsDirectory::getGeoLocation)
                .filter(it -> !it.isZero() && Math.abs(it.getLatitude()) <= 90 && Math.abs(it.getLongitude()) <= 180);
        return new CameraNotes(
                first(exif, ExifIFD0Directory.class)
                        .map(it -> it.getInteger(ExifDirectoryBase.TAG_ORIENTATION))
                        .filter(code -> code >= UPRIGHT && code <= LAST_ORIENTATION)
                        .orElse(UPRIGHT),
                first(exif, ExifSubIFDDirectory.class)
                        .map(it -> it.getDate(
                                ExifDirectoryBase.TAG_DATETIME_ORIGINAL, TimeZone.getTimeZone(ZoneOffset.UTC)))
                        .map(time -> LocalDateTime.ofInstant(time.toInstant(), ZoneOffset.UTC))
                        // One whose clock was never set writes zeros too.
                        .filter(time -> time.getYear() >= 1900)
                        .orElse(null),
                place.map(GeoLocation::getLatitude).orElse(null),
                place.map(GeoLocation::getLongitude).orElse(null),
                gps.map(it -> it.getDoubleObject(GpsDirectory.TAG_IMG_DIRECTION))
                        .filter(degrees -> degrees >= 0 && degrees <= 360)
                        .map(degrees -> (int) Math.round(degrees) % 360)
                        .orElse(null));
    }

    /** Only Exif is read: other kinds of metadata can be compressed, and unpack to any size. */
    private static Metadata exif(byte[] file, PictureFormat format) {
        try {
            if (format == PictureFormat.JPEG) {
                return JpegMetadataReader.readMetadata(new ByteArrayInputStream(file), List.of(new ExifReader()));
            }
            Metadata metadata = new Metadata();
            for (PngChunk chunk :
                    new PngChunkReader().extract(new SequentialByteArrayReader(file), Set.of(PngChunkType.eXIf))) {
                new ExifReader().extract(new ByteArrayReader(chunk.getBytes()), metadata);
            }
            return metadata;
        } catch (ImageProcessingException | IOException | RuntimeException damaged) {
            return new Metadata(); // The pixels were read, and are worth keeping without it.
        }
    }

    private static <T extends Directory> Optional<T> first(Metadata metadata, Class<T> type) {
        return Optional.ofNullable(metadata.getFirstDirectoryOfType(type));
    }
}
