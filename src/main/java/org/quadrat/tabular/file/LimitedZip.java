package org.quadrat.tabular.file;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.quadrat.tabular.UnreadableFile;

/** A zip whose declared sizes are charged before anything is unpacked, and whose entries are held to them. */
public final class LimitedZip implements Closeable {
    private final ZipFile file;

    private LimitedZip(ZipFile file) {
        this.file = file;
    }

    public static LimitedZip open(Path path) throws IOException {
        try {
            return new LimitedZip(new ZipFile(path.toFile()));
        } catch (ZipException notUtf8) {
            if (String.valueOf(notUtf8.getMessage()).contains("encrypted")) {
                throw UnreadableFile.unreadable("The zip is protected by a password. Send one without.");
            }
            // Windows writes names in the code page of the original zip format.
            return new LimitedZip(new ZipFile(path.toFile(), Charset.forName("IBM437")));
        }
    }

    public void chargeTo(UploadAllowance allowance) {
        // Every file may have a folder, and a twin under __MACOSX, neither of which counts as a file.
        if (file.size() > 4L * allowance.limits().files()) {
            throw allowance.tooManyFiles();
        }
        file.stream().forEach(entry -> allowance.unpack(entry.getSize()));
        if (file.stream().map(ZipEntry::getName).distinct().count() < file.size()) {
            throw UnreadableFile.unreadable("The zip holds two files of the same name. Rename one and zip them again.");
        }
    }

    public List<String> names() {
        return file.stream()
                .filter(entry -> !entry.isDirectory())
                .map(ZipEntry::getName)
                .sorted()
                .toList();
    }

    public boolean has(String name) {
        return file.getEntry(name) != null;
    }

    public InputStream read(String name) throws IOException {
        ZipEntry entry = file.getEntry(name);
        if (entry == null) {
            throw new ZipException("No entry " + name);
        }
        return new Verified(file.getInputStream(entry), entry);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    /** {@link ZipFile} checks neither size nor checksum. */
    private static final class Verified extends CheckedInputStream {
        private final ZipEntry entry;
        private long count;

        Verified(InputStream in, ZipEntry entry) {
            super(in, new CRC32());
            this.entry = entry;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = super.read(buffer, offset, length);
            count += Math.max(read, 0);
            boolean ended = read < 0 || count == entry.getSize();
            if (count > entry.getSize() || (ended && getChecksum().getValue() != entry.getCrc())) {
                throw new ZipException(entry.getName() + " differs from its declared size or checksum");
            }
            return read;
        }
    }
}
