package org.quadrat.submission.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.quadrat.tabular.FileLimits;
import org.quadrat.tabular.UnreadableFile;
import org.quadrat.tabular.file.ScratchFolder;

/** Brings each plot's entries together, from whichever sheets and rows, with only a few plots in memory at a time. */
final class EntriesBySite {
    private static final long MEMORY_FOR_A_BATCH = 24 << 20;
    private static final long MEMORY_FOR_A_SITE = 64 << 20;

    private final ScratchFolder scratch;
    private final RowStore all;
    private final long mostBytes;
    private long[] memoryOfSite = new long[64];
    private long total;

    EntriesBySite(ScratchFolder scratch, FileLimits limits) {
        this.scratch = scratch;
        this.all = new RowStore(scratch.file("entries"));
        // A cross table repeats its headings in every entry, so it can grow far past its own size.
        this.mostBytes = 4 * limits.unpackedBytes();
    }

    void add(PlacedEntry entry) {
        int site = entry.site();
        if (site >= memoryOfSite.length) {
            memoryOfSite = Arrays.copyOf(memoryOfSite, 2 * site);
        }
        int memory = all.add(entry.row(), entry.stored());
        memoryOfSite[site] += memory;
        total += memory;
        if (memoryOfSite[site] > MEMORY_FOR_A_SITE) {
            throw UnreadableFile.of(
                            UnreadableFile.Kind.PAST_LIMIT,
                            "One plot has more rows than can be joined, which is about 100,000. Check which column is the plot.")
                    .inRow(entry.row());
        }
        if (total > mostBytes) {
            throw UnreadableFile.pastSize("With a row for each record, the sheets are larger", mostBytes);
        }
    }

    /** In the order of the sites' numbers. */
    void forEachSite(List<CrewSheet> sheets, Consumer<List<PlacedEntry>> action) {
        for (RowStore batch : batches()) {
            Map<Integer, List<PlacedEntry>> sites = new TreeMap<>();
            batch.forEach(row -> sites.computeIfAbsent(PlacedEntry.siteOf(row), first -> new ArrayList<>())
                    .add(PlacedEntry.from(row, sheets)));
            sites.values().forEach(action);
        }
    }

    private List<RowStore> batches() {
        if (total <= MEMORY_FOR_A_BATCH) {
            return List.of(all);
        }
        List<RowStore> batches = new ArrayList<>();
        int[] batchOfSite = new int[memoryOfSite.length];
        long filled = 0;
        for (int site = 0; site < batchOfSite.length; site++) {
            filled += memoryOfSite[site];
            if (batches.isEmpty() || (filled > MEMORY_FOR_A_BATCH && memoryOfSite[site] > 0)) {
                batches.add(new RowStore(scratch.file("batch-" + batches.size())));
                filled = memoryOfSite[site];
            }
            batchOfSite[site] = batches.size() - 1;
        }
        all.forEach(row -> batches.get(batchOfSite[PlacedEntry.siteOf(row)]).add(row.number(), row.cells()));
        return batches;
    }
}
