package org.quadrat.tabular;

/**
 * The most that one upload may hold.
 *
 * @param fileBytes the size of a file as it arrives
 * @param unpackedBytes the size of all that its zips and workbooks unpack to
 * @param rows the rows of one sheet
 * @param files the entries of one zip, and the sheets of one upload
 * @param memoryBytes what has to be held at once: a workbook's shared text, or a whole {@code .xls} file
 */
public record FileLimits(
        long fileBytes, long unpackedBytes, int rows, int columns, int cellCharacters, int files, long memoryBytes) {
    private static final long MEGABYTE = 1024 * 1024;

    public static final FileLimits DEFAULT = new FileLimits(200 * MEGABYTE, 2048 * MEGABYTE, 5_000_000, 5_000, 10_000);

    public FileLimits(long fileBytes, long unpackedBytes, int rows, int columns, int cellCharacters) {
        this(fileBytes, unpackedBytes, rows, columns, cellCharacters, 2_000, 64 * MEGABYTE);
    }
}
