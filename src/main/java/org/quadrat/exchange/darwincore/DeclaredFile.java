package org.quadrat.exchange.darwincore;

import java.util.function.Consumer;
import org.quadrat.exchange.intake.Translation;
import org.quadrat.tabular.NamedRow;
import org.quadrat.tabular.input.DeclaredTable;

/** A table of an uploaded archive. */
record DeclaredFile(DeclaredTable table) {
    /** The name under which a row gives the identifier of its event. */
    static final String CORE_ID = DeclaredTable.CORE_ID;

    String rowType() {
        return table.rowType();
    }

    void forEach(Translation translation, Consumer<NamedRow> action) {
        String loss = "Characters were lost from these files, which are not in the encoding that meta.xml declares";
        table.forEach(translation.zip(), path -> translation.losses().name(loss, path), action);
    }

    static String lastSegment(String uri) {
        return DeclaredTable.lastSegment(uri);
    }
}
