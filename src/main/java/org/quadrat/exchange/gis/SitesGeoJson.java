package org.quadrat.exchange.gis;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.commons.io.function.Uncheck;
import org.quadrat.archive.query.QueryColumn;
import org.quadrat.exchange.Export;
import org.quadrat.exchange.ExportFile;
import org.quadrat.exchange.ExportRequest;
import org.quadrat.exchange.extract.Provenances;
import org.quadrat.exchange.extract.Readme;
import org.quadrat.exchange.extract.SelectedSites;
import org.quadrat.exchange.extract.Values;

/** An RFC 7946 feature collection. */
@ApplicationScoped
class SitesGeoJson implements Export {
    private final Provenances provenances;
    private final SelectedSites sites;
    private final ObjectMapper mapper;

    SitesGeoJson(Provenances provenances, SelectedSites sites, ObjectMapper mapper) {
        this.provenances = provenances;
        this.sites = sites;
        this.mapper = mapper;
    }

    @Override
    public ExportFile file() {
        return ExportFile.SITES_GEOJSON;
    }

    @Override
    public void write(ExportRequest request, OutputStream out) {
        Readme readme = new Readme(file(), provenances.of(request));
        Uncheck.run(() -> {
            // The generator is never closed: after a failure that would complete the document.
            JsonGenerator json = mapper.writer()
                    .without(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
                    .createGenerator(out)
                    .enable(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN);
            json.writeStartObject();
            json.writeStringField("type", "FeatureCollection");
            json.writeStringField("description", String.join("\n", readme.lines()));
            json.writeArrayFieldStart("features");
            sites.forEach(request.selection(), site -> Uncheck.run(() -> feature(json, site, request)));
            json.writeEndArray();
            json.writeEndObject();
            json.flush();
        });
    }

    private static void feature(JsonGenerator json, Values site, ExportRequest request) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        json.writeStringField("id", site.text("site_code"));
        json.writeObjectFieldStart("geometry");
        json.writeStringField("type", "Point");
        json.writeArrayFieldStart("coordinates");
        json.writeNumber(site.number("longitude_dd"));
        json.writeNumber(site.number("latitude_dd"));
        json.writeEndArray();
        json.writeEndObject();
        json.writeObjectFieldStart("properties");
        for (QueryColumn column : SelectedSites.COLUMNS) {
            json.writeFieldName(column.name());
            if (site.get(column.name()) == null) {
                json.writeNull();
            } else if (column.field().type().isNumeric()) {
                json.writeNumber(site.number(column.name()));
            } else {
                json.writeString(site.text(column.name()));
            }
        }
        json.writeStringField("url", request.page("sites", site.text("site_code")));
        json.writeEndObject();
        json.writeEndObject();
    }
}
