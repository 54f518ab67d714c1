package org.quadrat.tabular;

/** What one upload has used of the limits that its files share. */
final class Allowance {
    /** A string's object, array header and place in a list. */
    private static final int STRING_OVERHEAD_BYTES = 48;

    private final FileLimits limits;
    private long unpacked;
    private long files;
    private long memory;

    Allowance(FileLimits limits) {
        this.limits = limits;
    }

    FileLimits limits() {
        return limits;
    }

    void unpack(long bytes) {
        if (bytes < 0 || bytes > limits.unpackedBytes() - unpacked) {
            throw Refusal.pastSize("Unpacked, the upload is larger", limits.unpackedBytes());
        }
        unpacked += bytes;
    }

    void countFiles(int count) {
        files += count;
        if (files > limits.files()) {
            throw tooManyFiles();
        }
    }

    Refusal tooManyFiles() {
        return Refusal.pastLimit("The upload has more files and sheets", limits.files(), "files");
    }

    /** Accounts for text that stays in memory, and returns it. */
    String hold(String text) {
        memory += STRING_OVERHEAD_BYTES + (long) Character.BYTES * text.length();
        if (memory > limits.memoryBytes()) {
            throw Refusal.pastSize("The workbook's distinct text takes more memory", limits.memoryBytes());
        }
        return text;
    }
}
