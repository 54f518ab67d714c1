package org.quadrat.text;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import org.apache.commons.lang3.StringUtils;

/** Checksums, and the short fingerprints of which lasting identifiers are made. */
public final class Digests {
    private static final int FINGERPRINT_LENGTH = 13;

    private Digests() {}

    public static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** The first 64 bits of the text's SHA-256, as 13 letters and digits. */
    public static String fingerprint(String text) {
        return StringUtils.leftPad(
                Long.toUnsignedString(first64Bits(text), Character.MAX_RADIX), FINGERPRINT_LENGTH, '0');
    }

    public static long first64Bits(String text) {
        return ByteBuffer.wrap(sha256().digest(text.getBytes(StandardCharsets.UTF_8)))
                .getLong();
    }
}
