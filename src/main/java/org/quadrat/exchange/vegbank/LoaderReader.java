package org.quadrat.exchange.vegbank;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.quadrat.exchange.extract.Readme;
import org.quadrat.exchange.intake.Translation;
import org.quadrat.tabular.NamedRow;

/** Reads the loader tables of an upload, and notes the columns and files that are not used. */
final class LoaderReader {
    /** Fields that we read but do not write. */
    private static final Set<String> ALSO_READ = Set.of("vb_pj_code", "vb_pl_code", "middle_name");

    private final Translation translation;
    private final Set<String> read = new HashSet<>();

    LoaderReader(Translation translation) {
        this.translation = translation;
    }

    /** Does nothing if the upload lacks the table. */
    void forEach(LoaderTable table, Consumer<NamedRow> action) throws IOException {
        Set<String> used = new HashSet<>(table.fields());
        used.addAll(ALSO_READ);
        used.removeIf(field -> field.startsWith("percent_"));
        for (String file : translation.zip().find(table.fileName())) {
            read.add(file);
            NamedRow.forEach(translation.zip().sheet(file), row -> {
                // R writes NA for what is missing.
                row.cells()
                        .entrySet()
                        .removeIf(cell ->
                                cell.getValue().equals("NA") && !cell.getKey().equals("author_plot_code"));
                translation.losses().unused(table.fileName(), row, used);
                action.accept(row);
            });
        }
    }

    void noteTheRest() {
        translation.zip().names().stream()
                .filter(file -> !read.contains(file)
                        && !Set.of(Readme.FILE, VegBankZip.WORKSHEET).contains(file))
                .forEach(file -> translation.losses().name("These files were not kept", file));
    }
}
