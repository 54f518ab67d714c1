package org.quadrat.exchange.akveg;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.OutputStream;
import java.util.List;
import org.quadrat.archive.query.QueryColumn;
import org.quadrat.archive.query.ReadyMadeQueries;
import org.quadrat.archive.query.TableRows;
import org.quadrat.archive.query.TableView;
import org.quadrat.catalog.Counts;
import org.quadrat.catalog.Table;
import org.quadrat.exchange.Export;
import org.quadrat.exchange.ExportFile;
import org.quadrat.exchange.ExportLimits;
import org.quadrat.exchange.ExportRequest;
import org.quadrat.exchange.extract.Provenance;
import org.quadrat.exchange.extract.Provenances;
import org.quadrat.exchange.extract.Readme;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.tabular.output.WorkbookOutput;

@ApplicationScoped
class AkvegWorkbook implements Export {
    private final Provenances provenances;
    private final TableRows rows;
    private final ExportLimits limits;

    AkvegWorkbook(Provenances provenances, TableRows rows, ExportLimits limits) {
        this.provenances = provenances;
        this.rows = rows;
        this.limits = limits;
    }

    @Override
    public ExportFile file() {
        return ExportFile.AKVEG_XLSX;
    }

    @Override
    public void check(ExportRequest request) {
        for (TableView view : sheets(request)) {
            long count = rows.count(view);
            if (count > limits.workbookRows()) {
                throw new InvalidInput(
                        "%s has %s in this selection, and an Excel sheet takes at most %s. Download %s, which has no limit, or narrow the selection."
                                .formatted(
                                        view.query().name(),
                                        Counts.of(count, "row"),
                                        Counts.of(limits.workbookRows(), "row"),
                                        request.selection().link(ExportFile.AKVEG_ZIP.path())));
            }
        }
    }

    /** A row of photos cannot be imported without its picture, which a workbook cannot hold. */
    private List<TableView> sheets(ExportRequest request) {
        return Bundle.tables(request.selection(), rows).stream()
                .filter(view -> view.query().table() != Table.PHOTO)
                .toList();
    }

    @Override
    public void write(ExportRequest request, OutputStream out) {
        Provenance provenance = provenances.of(request);
        List<TableView> views = sheets(request);
        Readme readme = Bundle.readme(file(), provenance, views);
        if (rows.any(TableView.of(ReadyMadeQueries.of(Table.PHOTO), request.selection()))) {
            readme.section("Photos", List.of("A workbook cannot hold them. Download akveg.zip."));
        }
        try (WorkbookOutput workbook = new WorkbookOutput()) {
            // Without its dashes, which a spreadsheet takes for the start of a formula.
            readme.lines().stream()
                    .map(line -> List.of(line.replaceFirst("^- ", "• ")))
                    .forEach(workbook.sheet("README", List.of("About this workbook")));
            for (TableView view : views) {
                List<String> headings =
                        view.columns().stream().map(QueryColumn::name).toList();
                rows.forEach(view, workbook.sheet(view.query().name(), headings)::accept);
            }
            Bundle.citations(provenance).forEach(workbook.sheet(Bundle.CITATIONS, Bundle.CITATION_HEADINGS));
            workbook.writeTo(out);
        }
    }
}
