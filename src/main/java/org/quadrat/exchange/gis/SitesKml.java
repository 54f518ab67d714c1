package org.quadrat.exchange.gis;

import static java.util.stream.Collectors.joining;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.OutputStream;
import java.util.List;
import org.apache.commons.text.StringEscapeUtils;
import org.quadrat.archive.query.QueryColumn;
import org.quadrat.catalog.FieldType;
import org.quadrat.exchange.Export;
import org.quadrat.exchange.ExportFile;
import org.quadrat.exchange.ExportRequest;
import org.quadrat.exchange.extract.Provenances;
import org.quadrat.exchange.extract.Readme;
import org.quadrat.exchange.extract.SelectedSites;
import org.quadrat.exchange.extract.Values;
import org.quadrat.tabular.output.XmlOutput;

/** KML 2.2 placemarks, whose typed fields a GIS reads as attributes. */
@ApplicationScoped
class SitesKml implements Export {
    private static final String SCHEMA = "sites";

    private final Provenances provenances;
    private final SelectedSites sites;

    SitesKml(Provenances provenances, SelectedSites sites) {
        this.provenances = provenances;
        this.sites = sites;
    }

    @Override
    public ExportFile file() {
        return ExportFile.SITES_KML;
    }

    @Override
    public void write(ExportRequest request, OutputStream out) {
        Readme readme = new Readme(file(), provenances.of(request));
        XmlOutput.write(
                out,
                xml -> xml.element(
                        "kml",
                        List.of("xmlns", "http://www.opengis.net/kml/2.2"),
                        () -> xml.element("Document", () -> {
                            xml.text("name", SCHEMA);
                            // A description is shown as HTML.
                            xml.text(
                                    "description",
                                    readme.lines().stream()
                                            .map(StringEscapeUtils::escapeXml10)
                                            .collect(joining("<br>\n")));
                            xml.element("Schema", List.of("name", SCHEMA, "id", SCHEMA), () -> fields(xml));
                            sites.forEach(
                                    request.selection(),
                                    site -> xml.element("Placemark", () -> placemark(xml, site, request)));
                        })));
    }

    private static void fields(XmlOutput xml) {
        for (QueryColumn column : SelectedSites.COLUMNS) {
            FieldType type = column.field().type();
            xml.empty(
                    "SimpleField",
                    "name",
                    column.name(),
                    "type",
                    type == FieldType.INTEGER ? "int" : type.isNumeric() ? "double" : "string");
        }
        xml.empty("SimpleField", "name", "url", "type", "string");
    }

    private static void placemark(XmlOutput xml, Values site, ExportRequest request) {
        xml.text("name", site.text("site_code"));
        xml.element(
                "ExtendedData",
                () -> xml.element("SchemaData", List.of("schemaUrl", "#" + SCHEMA), () -> {
                    site.byName().forEach((name, value) -> xml.text("SimpleData", value, "name", name));
                    xml.text("SimpleData", request.page("sites", site.text("site_code")), "name", "url");
                }));
        xml.element("Point", () -> xml.text("coordinates", site.text("longitude_dd") + "," + site.text("latitude_dd")));
    }
}
