package org.quadrat.exchange.intake;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.io.IOUtils;
import org.quadrat.archive.selection.Parameters;
import org.quadrat.catalog.Table;
import org.quadrat.tabular.file.ScratchFolder;

/** Combines the cover rows that have the same key, in whatever order they come and however many there are. */
final class Layers {
    /** Rows are combined in memory, so more than this are first dealt into parts by their key. */
    private static final long BYTES_A_PART = 8 << 20;

    private static final String COVER = "cover_percent";

    private final LayerRule rule;
    private final Losses losses;

    Layers(LayerRule rule, Losses losses) {
        this.rule = rule;
        this.losses = losses;
    }

    void combine(RowFile rows, ScratchFolder scratch, Consumer<Map<String, String>> combined) throws IOException {
        List<RowFile> parts = new ArrayList<>();
        try {
            for (long left = rows.bytes(); left > 0; left -= BYTES_A_PART) {
                parts.add(new RowFile(Table.VEGETATION_COVER, scratch.file("part-" + parts.size())));
            }
            rows.forEach(row -> parts.get(Math.floorMod(keyOf(row).hashCode(), parts.size()))
                    .add(row));
            for (RowFile part : parts) {
                combinePart(part, combined);
            }
        } finally {
            IOUtils.close(parts.toArray(RowFile[]::new));
        }
    }

    /** A cover that is no number stays a row of its own, for the contributor to mend. */
    private void combinePart(RowFile part, Consumer<Map<String, String>> combined) throws IOException {
        Map<List<String>, BigDecimal> covers = new HashMap<>();
        part.forEach(row -> coverOf(row)
                .ifPresent(cover -> covers.merge(keyOf(row), cover, (first, second) -> {
                    losses.count(
                            "Layers are not kept. Further rows of a taxon in one visit were combined with its first, by "
                                    + rule.name().toLowerCase(Locale.ROOT) + ".");
                    return rule.combine(first, second);
                })));
        part.forEach(row -> {
            if (coverOf(row).isPresent()) {
                BigDecimal cover = covers.remove(keyOf(row));
                if (cover == null) {
                    return;
                }
                row.put(COVER, cover.toPlainString());
            }
            combined.accept(row);
        });
    }

    private static Optional<BigDecimal> coverOf(Map<String, String> row) {
        return Parameters.number(row.getOrDefault(COVER, ""));
    }

    private static List<String> keyOf(Map<String, String> row) {
        return Table.VEGETATION_COVER.key().stream()
                .map(field -> row.getOrDefault(field.name(), ""))
                .toList();
    }
}
