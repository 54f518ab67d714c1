package org.quadrat.exchange.darwincore;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quadrat.catalog.Table;
import org.quadrat.exchange.Columns;
import org.quadrat.exchange.ExportRequest;
import org.quadrat.exchange.extract.Credit;
import org.quadrat.exchange.extract.Values;
import org.quadrat.exchange.extract.VisitRecords;

/** A photo, as a row of GBIF's Simple Multimedia extension. It links to the copy without metadata. */
record Multimedia(VisitRecords visit, Values photo) {
    static List<Multimedia> of(VisitRecords visit) {
        return visit.rows(Table.PHOTO).stream()
                .map(photo -> new Multimedia(visit, photo))
                .toList();
    }

    static DataFile<Multimedia> file(ExportRequest request) {
        return new DataFile<>(
                "multimedia.csv",
                "http://rs.gbif.org/terms/1.0/Multimedia",
                new Columns<Multimedia>()
                        .add("eventID", it -> it.visit.code())
                        .add("type", it -> "StillImage")
                        .add("format", it -> "image/jpeg")
                        .add("identifier", it -> request.page("photos", it.photo.text("checksum")))
                        .add("references", it -> request.page("visits", it.visit.code()))
                        .add("title", it -> it.photo.get("caption"))
                        .add("description", Multimedia::subject)
                        .add("created", it -> it.visit.date())
                        .add("creator", it -> it.photo.get("photographer"))
                        .add("license", Multimedia::licence));
    }

    /** The extension has no term for any of these. */
    private String subject() {
        return Stream.of("name_accepted", "view_name", "direction_deg")
                .filter(column -> photo.get(column) != null)
                .map(column ->
                        column.equals("direction_deg") ? "facing " + photo.text(column) + "°" : photo.text(column))
                .collect(Collectors.joining(", "));
    }

    private @Nullable String licence() {
        String licence = Objects.toString(photo.get("licence"), visit.project().licence());
        return licence == null ? null : Credit.urlOf(licence).orElse(licence);
    }
}
