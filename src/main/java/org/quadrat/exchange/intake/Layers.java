package org.quadrat.exchange.intake;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.quadrat.catalog.Table;
import org.quadrat.submission.joining.LayerRule;
import org.quadrat.tabular.file.ScratchFolder;

/** Combines the cover rows that have the same key, in whatever order they come and however many there are. */
final class Layers {
    /** Rows are combined in memory, so more than this are first dealt into parts by their key. */
    private static final long BYTES_A_PART = 8 << 20;

    private static final String COVER = "cover_percent";

    /** @param name empty if the format does not say */
    private record Layer(String name, @Nullable BigDecimal cover) {}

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
                parts.add(new RowFile(Table.VEGETATION_COVER, scratch.file("part-" + parts.size()), Translation.LAYER));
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

    /** A row that cannot be combined stays a row of its own, for the contributor to mend. */
    private void combinePart(RowFile part, Consumer<Map<String, String>> combined) throws IOException {
        Map<List<String>, List<Layer>> taxa = new HashMap<>();
        part.forEach(row -> taxa.computeIfAbsent(keyOf(row), first -> new ArrayList<>(1))
                .add(new Layer(
                        row.getOrDefault(Translation.LAYER, ""),
                        CoverValues.settled(row.getOrDefault(COVER, "")).orElse(null))));

        Map<List<String>, BigDecimal> covers = new HashMap<>();
        taxa.forEach((key, layers) -> coverOf(layers).ifPresent(cover -> covers.put(key, cover)));
        part.forEach(row -> {
            List<String> key = keyOf(row);
            BigDecimal cover = covers.get(key);
            if (cover == null) {
                combined.accept(row);
            } else if (taxa.remove(key) != null) {
                row.put(COVER, cover.toPlainString());
                combined.accept(row);
            }
        });
    }

    /** Empty for a single row, for rows that repeat a layer, and where a cover that is needed is no percent. */
    private Optional<BigDecimal> coverOf(List<Layer> layers) {
        List<String> named =
                layers.stream().map(Layer::name).filter(name -> !name.isEmpty()).toList();
        if (layers.size() == 1 || new HashSet<>(named).size() < named.size()) {
            return Optional.empty();
        }
        List<BigDecimal> covers = layers.stream()
                .flatMap(layer -> Stream.ofNullable(layer.cover()))
                .toList();
        Optional<BigDecimal> total = layers.stream()
                .filter(layer -> layer.name().equals(Translation.ALL_LAYERS))
                .flatMap(layer -> Stream.ofNullable(layer.cover()))
                .findFirst();
        if (total.isPresent()) {
            losses.count(
                    "Where the file gives a taxon's cover across all layers, that is its vegetation cover, whatever its layers add up to.");
            if (covers.stream().anyMatch(cover -> cover.compareTo(total.get()) > 0)) {
                losses.count(
                        "A taxon's cover across all layers is less than its cover in one of them. Check the file.");
            }
            return total;
        }
        if (covers.size() < layers.size()) {
            return Optional.empty();
        }

        if (covers.stream().map(cover -> cover.signum() < 0).distinct().count() > 1) {
            losses.count("A taxon that is absent in one row of a visit and present in another was kept as present.");
        }
        return covers.stream().reduce((first, second) -> {
            losses.count("In vegetation cover, further rows of a taxon in one visit were combined with its first, by "
                    + rule.name().toLowerCase(Locale.ROOT) + ".");
            return rule.combine(first, second);
        });
    }

    private static List<String> keyOf(Map<String, String> row) {
        return Table.VEGETATION_COVER.key().stream()
                .map(field -> row.getOrDefault(field.name(), ""))
                .toList();
    }
}
