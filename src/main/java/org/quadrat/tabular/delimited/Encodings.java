package org.quadrat.tabular.delimited;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.quadrat.tabular.UnreadableFile;
import org.quadrat.tabular.file.FileBytes;
import org.quadrat.tabular.file.FileSignature;

/** Finds a text file's encoding: from its byte-order mark, else from its zero bytes, else from all of its bytes. */
final class Encodings {
    private static final int SAMPLE_BYTES = 1024;
    private static final int BUFFER_BYTES = 1 << 16;

    /** Text has next to no control characters, while one byte in ten of compressed data is one. */
    private static final int BYTES_PER_CONTROL_IN_TEXT = 25;

    private Encodings() {}

    static Charset of(FileBytes bytes) throws IOException {
        byte[] sample = bytes.first(SAMPLE_BYTES);
        String start = new String(sample, StandardCharsets.ISO_8859_1);
        if (start.startsWith("\357\273\277")) {
            return StandardCharsets.UTF_8;
        }
        if (start.startsWith("\377\376\0\0") || start.startsWith("\0\0\376\377")) {
            return Charset.forName("UTF-32");
        }
        if (start.startsWith("\377\376") || mostlyZero(sample, 1, 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if (start.startsWith("\376\377") || mostlyZero(sample, 0, 1)) {
            return StandardCharsets.UTF_16BE;
        }
        long controls = start.chars()
                .filter(it -> it < ' ' && !Character.isWhitespace(it))
                .count();
        if (controls > 1 && controls * BYTES_PER_CONTROL_IN_TEXT > sample.length) {
            throw FileSignature.refusal(UnreadableFile.Kind.NOT_A_TABLE, "binary data of an unknown kind");
        }
        return isMeantAsUtf8(bytes) ? StandardCharsets.UTF_8 : CodePages.likeliest(bytes);
    }

    /** In UTF-16, every Latin letter is one zero byte and one other. */
    private static boolean mostlyZero(byte[] sample, int zero, int other) {
        int pairs = sample.length / 2;
        long latin = IntStream.range(0, pairs)
                .filter(pair -> sample[2 * pair + zero] == 0 && sample[2 * pair + other] != 0)
                .count();
        return latin * 2 > pairs;
    }

    /**
     * A code page almost never forms a UTF-8 sequence by chance. A file with as many sequences as stray bytes is
     * therefore UTF-8 with faults, which are refused by row; as a code page its good characters would be garbled.
     */
    private static boolean isMeantAsUtf8(FileBytes bytes) throws IOException {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer input = ByteBuffer.allocate(BUFFER_BYTES);
        CharBuffer output = CharBuffer.allocate(BUFFER_BYTES);
        long continuations = 0;
        long faults = 0;
        try (InputStream in = bytes.open()) {
            int read;
            while ((read = in.read(input.array(), input.position(), input.remaining())) >= 0) {
                input.limit(input.position() + read).position(0);
                CoderResult result;
                do {
                    int before = input.position();
                    result = decoder.decode(input, output.clear(), false);
                    continuations += input.position() - before - output.position();
                    if (result.isError()) {
                        faults++;
                        input.position(input.position() + result.length());
                    }
                } while (result.isError() && faults <= continuations + SAMPLE_BYTES);
                if (result.isError()) {
                    return false;
                }
                input.compact();
            }
        }
        return faults + input.position() <= continuations;
    }
}
