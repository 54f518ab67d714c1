package org.quadrat.tabular.output;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.apache.commons.io.output.CountingOutputStream;
import org.quadrat.text.Digests;

/** Streams a zip. Its directory is written only when all went well, so a zip that failed midway does not open. */
public final class ZipOutput {
    public record Member(String name, long bytes, String sha256) {}

    private final ZipOutputStream zip;
    private final List<Member> members = new ArrayList<>();

    private ZipOutput(ZipOutputStream zip) {
        this.zip = zip;
    }

    /** Leaves the stream open, and returns what the zip holds. */
    public static List<Member> write(OutputStream out, Consumer<ZipOutput> contents) {
        Abandonable zip = new Abandonable(out);
        try {
            ZipOutput output = new ZipOutput(zip);
            contents.accept(output);
            Uncheck.run(zip::finish);
            return output.members();
        } finally {
            zip.freeDeflater();
        }
    }

    public void add(String name, IOConsumer<OutputStream> content) {
        MessageDigest digest = Digests.sha256();
        CountingOutputStream counted =
                new CountingOutputStream(new DigestOutputStream(CloseShieldOutputStream.wrap(zip), digest));
        Uncheck.run(() -> {
            zip.putNextEntry(new ZipEntry(name));
            content.accept(counted);
            zip.closeEntry();
        });
        members.add(new Member(name, counted.getByteCount(), HexFormat.of().formatHex(digest.digest())));
    }

    /** For content that would hardly shrink, such as a JPEG. */
    public void addCompressed(String name, IOConsumer<OutputStream> content) {
        zip.setLevel(Deflater.NO_COMPRESSION);
        add(name, content);
        zip.setLevel(Deflater.DEFAULT_COMPRESSION);
    }

    public void text(String name, String text) {
        add(name, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    public void csv(String name, List<String> headings, Consumer<CsvOutput> rows) {
        add(name, out -> {
            CsvOutput csv = new CsvOutput(out);
            csv.row(headings);
            rows.accept(csv);
            csv.flush();
        });
    }

    public void copy(String name, Path file) {
        add(name, out -> Files.copy(file, out));
    }

    /** Those written so far. */
    public List<Member> members() {
        return List.copyOf(members);
    }

    /** Closing a {@link ZipOutputStream} would complete the zip. */
    private static final class Abandonable extends ZipOutputStream {
        private static final int BUFFER_BYTES = 1 << 15;

        Abandonable(OutputStream out) {
            super(out);
            buf = new byte[BUFFER_BYTES];
        }

        void freeDeflater() {
            def.end();
        }
    }
}
