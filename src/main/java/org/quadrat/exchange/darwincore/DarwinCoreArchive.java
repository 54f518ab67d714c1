package org.quadrat.exchange.darwincore;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.quadrat.archive.query.ReadyMadeQueries;
import org.quadrat.archive.query.TableRows;
import org.quadrat.archive.query.TableView;
import org.quadrat.catalog.Table;
import org.quadrat.exchange.Export;
import org.quadrat.exchange.ExportFile;
import org.quadrat.exchange.ExportRequest;
import org.quadrat.exchange.extract.Provenance;
import org.quadrat.exchange.extract.Provenances;
import org.quadrat.exchange.extract.Readme;
import org.quadrat.exchange.extract.SelectedVisits;
import org.quadrat.exchange.extract.VisitRecords;
import org.quadrat.tabular.output.XmlOutput;
import org.quadrat.tabular.output.ZipOutput;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.Checklists;

@ApplicationScoped
class DarwinCoreArchive implements Export {
    private final Provenances provenances;
    private final SelectedVisits visits;
    private final Checklists checklists;
    private final TableRows rows;

    DarwinCoreArchive(Provenances provenances, SelectedVisits visits, Checklists checklists, TableRows rows) {
        this.provenances = provenances;
        this.visits = visits;
        this.checklists = checklists;
        this.rows = rows;
    }

    @Override
    public ExportFile file() {
        return ExportFile.DWCA_ZIP;
    }

    @Override
    public void check(ExportRequest request) {
        request.selection().options().flag(ExportFile.EXTENDED);
    }

    @Override
    public void write(ExportRequest request, OutputStream out) {
        Provenance provenance = provenances.of(request);
        Checklist checklist = checklists.current();
        DataFile<VisitRecords> events = DataFiles.events(request);
        List<DataFile<VisitRecords>> scopes =
                request.selection().options().flag(ExportFile.EXTENDED) ? List.of(Humboldt.FILE) : List.of();
        Optional<DataFile<Multimedia>> media = Optional.of(Multimedia.file(request))
                .filter(file -> rows.any(TableView.of(ReadyMadeQueries.of(Table.PHOTO), request.selection())));
        ZipOutput.write(out, zip -> {
            readme(provenance).addTo(zip);
            zip.add("meta.xml", file -> XmlOutput.write(file, xml -> describe(xml, events, scopes, media)));
            zip.add(Eml.FILE, file -> XmlOutput.write(file, xml -> new Eml(xml, provenance).write()));
            events.addTo(zip, row -> visits.forEach(provenance, List.of(), row));
            scopes.forEach(file -> file.addTo(zip, row -> visits.forEach(provenance, List.of(), row)));
            DataFiles.OCCURRENCES.addTo(
                    zip,
                    row -> visits.forEach(
                            provenance,
                            List.of(Table.VEGETATION_COVER),
                            visit -> visit.cover(checklist).forEach(row)));
            DataFiles.FACTS.addTo(
                    zip,
                    row -> visits.forEach(
                            provenance,
                            MeasurementOrFact.SOURCES,
                            visit -> MeasurementOrFact.forEach(visit, checklist, row)));
            media.ifPresent(file -> file.addTo(
                    zip,
                    row -> visits.forEach(
                            provenance,
                            List.of(Table.PHOTO),
                            visit -> Multimedia.of(visit).forEach(row))));
        });
    }

    private static void describe(
            XmlOutput xml,
            DataFile<VisitRecords> events,
            List<DataFile<VisitRecords>> scopes,
            Optional<DataFile<Multimedia>> media) {
        xml.element("archive", List.of("xmlns", "http://rs.tdwg.org/dwc/text/", "metadata", Eml.FILE), () -> {
            events.describe(xml, true);
            scopes.forEach(file -> file.describe(xml, false));
            DataFiles.OCCURRENCES.describe(xml, false);
            DataFiles.FACTS.describe(xml, false);
            media.ifPresent(file -> file.describe(xml, false));
        });
    }

    private Readme readme(Provenance provenance) {
        return new Readme(file(), provenance)
                .section(
                        "Reading the archive",
                        List.of(
                                "An event is a visit, and its eventID is the visit's code. An occurrence is a row of vegetation cover. Identifiers are the same in every export.",
                                "organismQuantity is cover in percent, of the kind that organismQuantityType names. A trace is present, with the quantity \"trace\". A taxon that was searched for and not found is absent, with 0.",
                                "scientificName is the accepted name and verbatimIdentification the crew's. For a life form such as Forb, scientificName is its kingdom.",
                                "Every other field is a measurement or fact, whose type is table.field. The facts of one row share their measurementID up to its last colon.",
                                "GBIF takes one licence for a dataset: CC0, CC BY or CC BY-NC. Select projects that share one before you publish."))
                .couldNotHold("Each project's funder, manager and status, and sites that have no visit.");
    }
}
