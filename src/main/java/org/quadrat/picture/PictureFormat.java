package org.quadrat.picture;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.quadrat.refusal.InvalidInput;

/** The kinds of image that are read, known by a file's first bytes and never by its name. */
enum PictureFormat {
    JPEG("jpg"),
    PNG("png");

    private static final int SIGNATURE_BYTES = 16;

    private final String extension;

    PictureFormat(String extension) {
        this.extension = extension;
    }

    String extension() {
        return extension;
    }

    /** @throws InvalidInput for anything else, saying what to do about it */
    static PictureFormat of(byte[] file) {
        String start = new String(file, 0, Math.min(file.length, SIGNATURE_BYTES), StandardCharsets.ISO_8859_1);
        if (begins(start, "\\xFF\\xD8\\xFF")) {
            return JPEG;
        }
        if (begins(start, "\\x89PNG")) {
            return PNG;
        }
        if (begins(start, ".{4}ftyp(?:he[ivm]|m[is]f1)")) {
            throw new InvalidInput("The picture is in HEIC format, which is not read. Export it as JPEG, with its "
                    + "location: in Apple's Photos, choose File, then Export. To have an iPhone take JPEGs, "
                    + "choose Settings, Camera, Formats, Most Compatible.");
        }
        if (begins(start, "GIF8|II[*R]|MM\\x00\\*|BM.{4}\\x00{4}|RIFF.{4}WEBP|.{4}ftyp(?:avi[fs]|crx)|FUJIFILM")) {
            throw new InvalidInput("The picture is in a format that is not read. Save it as JPEG or PNG.");
        }
        throw new InvalidInput(
                start.isEmpty() ? "The file is empty." : "The file is not a picture. Send a JPEG or PNG.");
    }

    private static boolean begins(String start, String signature) {
        return Pattern.compile(signature, Pattern.DOTALL).matcher(start).lookingAt();
    }
}
