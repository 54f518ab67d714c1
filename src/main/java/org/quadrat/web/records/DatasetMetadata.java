package org.quadrat.web.records;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.qute.RawString;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.stream.Stream;
import org.quadrat.archive.project.ProjectCredits;
import org.quadrat.archive.project.ProjectLine;
import org.quadrat.archive.project.ProjectRecord;
import org.quadrat.archive.project.SiteBounds;
import org.quadrat.catalog.Counts;
import org.quadrat.catalog.ProjectRole;
import org.quadrat.exchange.Portal;
import org.quadrat.text.Urls;

/** A project as a schema.org Dataset in JSON-LD, by which dataset search engines list it. */
final class DatasetMetadata {
    private DatasetMetadata() {}

    /** Safe inside a script element: no text of the project's can close it. */
    static RawString of(ProjectRecord record, Portal portal) {
        ProjectLine line = record.line();
        String code = Urls.encode(line.code());
        ObjectNode dataset = JsonNodeFactory.instance
                .objectNode()
                .put("@context", "https://schema.org")
                .put("@type", "Dataset")
                .put("name", line.name())
                .put("identifier", line.code())
                .put("description", description(line))
                .put("url", portal.address() + "/projects/" + code)
                .put("datePublished", record.standing().published().toString())
                .put("temporalCoverage", line.yearStart() + "/" + Objects.toString(line.yearEnd(), ".."))
                .put("isAccessibleForFree", true);
        dataset.set("creator", thing("Organization", line.originator()));
        dataset.set("funder", thing("Organization", record.facts().text("funder")));
        dataset.set("includedInDataCatalog", thing("DataCatalog", portal.name()).put("url", portal.address() + "/"));
        String licence = record.facts().text("licence");
        if (!licence.isEmpty()) {
            dataset.set("license", thing("CreativeWork", licence));
        }
        record.citations()
                .forEach(citation -> dataset.withArrayProperty("citation").add(citation));
        record.credits()
                .references()
                .forEach(work -> dataset.withArrayProperty("citation").add(work.text()));
        for (ProjectCredits.Person person : record.credits().people()) {
            ObjectNode described = thing("Person", person.name());
            if (!person.orcid().isEmpty()) {
                described.put("sameAs", person.orcidUrl());
            }
            dataset.withArrayProperty(person.has(ProjectRole.AUTHOR) ? "author" : "contributor")
                    .add(described);
        }
        SiteBounds extent = record.extent();
        if (extent != null) {
            dataset.putObject("spatialCoverage")
                    .put("@type", "Place")
                    .putObject("geo")
                    .put("@type", "GeoShape")
                    .put("box", box(extent));
        }
        record.holdings()
                .forEach(held -> dataset.withArrayProperty("variableMeasured")
                        .add(held.table().label()));
        ArrayNode downloads = dataset.putArray("distribution");
        downloads.add(download(portal, "/export/akveg.zip?project=" + code, "application/zip"));
        downloads.add(download(portal, "/tables/vegetation_cover.csv?project=" + code, "text/csv"));
        return new RawString(dataset.toString().replace("<", "\\u003c"));
    }

    private static String description(ProjectLine line) {
        return "%s from %s. %s"
                .formatted(
                        line.invented() ? "Invented demonstration data" : "Vegetation plot data",
                        Counts.of(line.visits(), "plot visit"),
                        line.description());
    }

    private static String box(SiteBounds extent) {
        return Stream.of(extent.south(), extent.west(), extent.north(), extent.east())
                .map(BigDecimal::toPlainString)
                .collect(joining(" "));
    }

    private static ObjectNode thing(String type, String name) {
        return JsonNodeFactory.instance.objectNode().put("@type", type).put("name", name);
    }

    private static ObjectNode download(Portal portal, String path, String format) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("@type", "DataDownload")
                .put("encodingFormat", format)
                .put("contentUrl", portal.address() + path);
    }
}
