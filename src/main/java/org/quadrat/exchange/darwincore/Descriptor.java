package org.quadrat.exchange.darwincore;

import java.util.List;
import java.util.function.Consumer;
import org.quadrat.exchange.intake.Translation;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.tabular.NamedRow;
import org.quadrat.tabular.input.DeclaredTable;
import org.quadrat.tabular.input.ZipFolder;

/** An uploaded archive's {@code meta.xml}. */
record Descriptor(DeclaredFile core, List<DeclaredFile> extensions) {
    static Descriptor read(ZipFolder zip, String path) {
        List<DeclaredTable> tables = DeclaredTable.allIn(zip, path);
        DeclaredTable core = tables.stream()
                .filter(table -> table.isCore() && table.rowType().equals("Event"))
                .findFirst()
                .orElseThrow(() ->
                        new InvalidInput("The archive's core is not Event. Only sampling-event archives hold plots."));
        return new Descriptor(
                new DeclaredFile(core),
                tables.stream()
                        .filter(table -> !table.isCore())
                        .map(DeclaredFile::new)
                        .toList());
    }

    /** Goes through the rows of every extension whose row type ends so. */
    void forEach(String rowType, Translation translation, Consumer<NamedRow> action) {
        for (DeclaredFile extension : extensions) {
            if (extension.rowType().endsWith(rowType)) {
                extension.forEach(translation, action);
            }
        }
    }
}
