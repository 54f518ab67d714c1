package org.quadrat.web.submission;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;
import org.quadrat.catalog.Table;
import org.quadrat.submission.status.DraftPlots;
import org.quadrat.submission.status.StoredFindings;
import org.quadrat.submission.store.Sheets;
import org.quadrat.submission.store.StoredRow;
import org.quadrat.submission.store.StoredRows;

/** The wizard's steps that hold tables. */
@Path("/submissions")
@Produces(MediaType.TEXT_HTML)
public class TableStepResource {
    private static final int ROWS_PER_PAGE = 50;

    /** Past this many, a visit's code is typed rather than picked. */
    private static final int VISITS_IN_A_MENU = 1000;

    @CheckedTemplate(basePath = "submission")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance table(
                Wizard wizard,
                DraftTablePage page,
                List<DraftPlots.VisitEntry> visits,
                boolean allListed,
                boolean first);
    }

    private final Wizards wizards;
    private final StoredRows rows;
    private final StoredFindings findings;
    private final Sheets sheets;
    private final DraftPlots plots;

    TableStepResource(Wizards wizards, StoredRows rows, StoredFindings findings, Sheets sheets, DraftPlots plots) {
        this.wizards = wizards;
        this.rows = rows;
        this.findings = findings;
        this.sheets = sheets;
        this.plots = plots;
    }

    @GET
    @Path("/{id}/tables/{name}")
    public TemplateInstance table(String id, String name, @RestQuery long after) {
        Wizard wizard = wizards.open(id);
        Table table = Wizards.table(name);
        List<StoredRow> found = rows.page(wizard.id(), table, after, ROWS_PER_PAGE + 1);
        List<StoredRow> shown = found.stream().limit(ROWS_PER_PAGE).toList();
        DraftTablePage page = new DraftTablePage(
                table,
                shown,
                findings.inRows(wizard.id(), shown.stream().map(StoredRow::id).toList()),
                found.size() > ROWS_PER_PAGE ? shown.get(ROWS_PER_PAGE - 1).id() : 0,
                sheets.of(wizard.id()).stream()
                        .filter(sheet -> sheet.uploadId() != null && sheet.table() == table)
                        .toList());
        List<DraftPlots.VisitEntry> visits = table == Table.VEGETATION_COVER ? plots.visits(wizard.id()) : List.of();
        return Templates.table(
                wizard,
                page,
                visits.stream().limit(VISITS_IN_A_MENU).toList(),
                visits.size() <= VISITS_IN_A_MENU,
                after == 0);
    }
}
