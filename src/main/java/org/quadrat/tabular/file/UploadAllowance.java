package org.quadrat.tabular.file;

import org.quadrat.tabular.FileLimits;
import org.quadrat.tabular.UnreadableFile;

/** What one upload has used of the limits that its files share. */
public final class UploadAllowance {
    /** A string's object, array header and place in a list. */
    private static final int STRING_OVERHEAD_BYTES = 48;

    private final FileLimits limits;
    private long unpacked;
    private long files;
    private long memory;

    public UploadAllowance(FileLimits limits) {
        this.limits = limits;
    }

    public FileLimits limits() {
        return limits;
    }

    public void unpack(long bytes) {
        if (bytes < 0 || bytes > limits.unpackedBytes() - unpacked) {
            throw UnreadableFile.pastSize("Unpacked, the upload is larger", limits.unpackedBytes());
        }
        unpacked += bytes;
    }

    public void countFiles(int count) {
        files += count;
        if (files > limits.files()) {
            throw tooManyFiles();
        }
    }

    UnreadableFile tooManyFiles() {
        return UnreadableFile.pastLimit("The upload has more files and sheets", limits.files(), "files");
    }

    /** Accounts for text that stays in memory, and returns it. */
    public String hold(String text) {
        memory += STRING_OVERHEAD_BYTES + (long) Character.BYTES * text.length();
        if (memory > limits.memoryBytes()) {
            throw UnreadableFile.pastSize("The workbook's distinct text takes more memory", limits.memoryBytes());
        }
        return text;
    }
}
