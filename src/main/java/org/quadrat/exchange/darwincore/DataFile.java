package org.quadrat.exchange.darwincore;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.quadrat.exchange.Columns;
import org.quadrat.tabular.output.XmlOutput;
import org.quadrat.tabular.output.ZipOutput;

/** One table of the archive. Its first column is the event's identifier, and its headings are the terms' names. */
record DataFile<T>(String name, String rowType, Columns<T> columns) {
    static final String DWC = "http://rs.tdwg.org/dwc/terms/";

    private static final Set<String> DUBLIN_CORE = Set.of(
            "license",
            "rightsHolder",
            "references",
            "type",
            "format",
            "identifier",
            "title",
            "description",
            "created",
            "creator");

    /** Writes this file's element of {@code meta.xml}. */
    void describe(XmlOutput xml, boolean core) {
        List<String> attributes = List.of(
                "rowType",
                rowType,
                "encoding",
                "UTF-8",
                "fieldsTerminatedBy",
                ",",
                "fieldsEnclosedBy",
                "\"",
                "linesTerminatedBy",
                "\\r\\n",
                "ignoreHeaderLines",
                "1");
        xml.element(core ? "core" : "extension", attributes, () -> {
            xml.element("files", () -> xml.text("location", name));
            xml.empty(core ? "id" : "coreid", "index", "0");
            List<String> terms = columns.headings();
            for (int index = core ? 0 : 1; index < terms.size(); index++) {
                String namespace = DUBLIN_CORE.contains(terms.get(index))
                        ? "http://purl.org/dc/terms/"
                        : rowType.startsWith(Humboldt.TERMS) ? Humboldt.TERMS : DWC;
                xml.empty("field", "index", String.valueOf(index), "term", namespace + terms.get(index));
            }
        });
    }

    /** @param subjects hands each row's subject to the consumer that it is given */
    void addTo(ZipOutput zip, Consumer<Consumer<T>> subjects) {
        zip.csv(name, columns.headings(), csv -> subjects.accept(subject -> csv.row(onOneLine(columns.row(subject)))));
    }

    /** Readers of these archives take a line for a record, quoted or not. */
    private static List<@Nullable Object> onOneLine(List<@Nullable Object> row) {
        for (int index = 0; index < row.size(); index++) {
            if (row.get(index) instanceof String text) {
                row.set(index, StringUtils.replaceChars(text, "\r\n", "  "));
            }
        }
        return row;
    }
}
