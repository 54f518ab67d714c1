package org.quadrat.analysis.result;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import org.quadrat.analysis.figure.Label;
import org.quadrat.archive.selection.Parameters;

/** Writes a whole result, row by row. JSON has no NaN or infinity, so they are null. */
public final class ResultJson {
    private static final JsonFactory JSON =
            JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_CONTENT).build();

    private ResultJson() {}

    /** @param options every option that the result depends on, defaults included */
    public static void write(String method, String selection, Parameters options, Result result, OutputStream out)
            throws IOException {
        try (JsonGenerator json = JSON.createGenerator(out)) {
            json.writeStartObject();
            json.writeStringField("method", method);
            json.writeStringField("selection", selection);
            json.writeObjectFieldStart("options");
            for (String name : options.names()) {
                json.writeStringField(name, String.join(",", options.all(name)));
            }
            json.writeEndObject();
            for (KeyFigure fact : result.facts()) {
                json.writeFieldName(fact.name());
                writeCell(json, fact.value());
            }
            json.writeArrayFieldStart("warnings");
            for (Caution caution : result.cautions()) {
                json.writeStartObject();
                json.writeStringField("code", caution.code());
                json.writeStringField("message", caution.message());
                json.writeStringField("detail", caution.detail());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeStringField("r_code", result.script());
            json.writeObjectFieldStart("tables");
            for (ResultTable table : result.tables()) {
                writeTable(json, table);
            }
            json.writeEndObject();
            json.writeEndObject();
        }
    }

    private static void writeTable(JsonGenerator json, ResultTable table) throws IOException {
        json.writeObjectFieldStart(table.name());
        json.writeArrayFieldStart("columns");
        for (ResultTable.Heading column : table.columns()) {
            json.writeString(column.name());
        }
        json.writeEndArray();
        json.writeArrayFieldStart("rows");
        for (Iterator<List<Object>> rows = table.rows().iterator(); rows.hasNext(); ) {
            json.writeStartArray();
            for (Object cell : rows.next()) {
                writeCell(json, cell);
            }
            json.writeEndArray();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void writeCell(JsonGenerator json, Object cell) throws IOException {
        if (cell instanceof Double number && !Double.isFinite(number)) {
            json.writeNull();
        } else {
            json.writeObject(cell instanceof Label label ? label.text() : cell);
        }
    }
}
