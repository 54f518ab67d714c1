package org.quadrat.taxonomy.edition;

import de.siegmar.fastcsv.writer.CsvWriter;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.quadrat.access.CurrentViewer;
import org.quadrat.access.Viewer;
import org.quadrat.database.Database;
import org.quadrat.taxonomy.Checklists;
import org.quadrat.taxonomy.Taxon;

/** Invented names and records on top of whatever the shared archive holds, in a transaction that is rolled back. */
@ApplicationScoped
class ChecklistBench {
    static final String HEADER = "taxon_code,taxon_name,taxon_status,taxon_accepted,taxon_family,taxon_level,"
            + "taxon_category,taxon_habit";
    static final String GENUS = "exempl,Exempla,accepted,Exempla,Exemplaceae,genus,eudicot,forb";
    static final String ALBA = "exealb,Exempla alba,accepted,Exempla alba,Exemplaceae,species,eudicot,forb";
    static final String NIGRA = "exenig,Exempla nigra,accepted,Exempla nigra,Exemplaceae,species,eudicot,forb";
    static final String CANDIDA = "execan,Exempla candida,synonym,Exempla alba,,,,";

    @Inject
    Database database;

    @Inject
    CurrentViewer viewer;

    @Inject
    Checklists checklists;

    @Inject
    ChecklistImport editions;

    void rolledBack(Runnable test) {
        QuarkusTransaction.begin();
        try {
            viewer.runAs(Viewer.OPERATOR, test);
        } finally {
            QuarkusTransaction.rollback();
        }
    }

    /** A file with the archive's own names, and these rows as all that there is of the invented genus. */
    Path edition(Path folder, String... rows) {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().build(text)) {
            checklists.current().taxa().stream()
                    .filter(it -> !it.name().startsWith("Exempla"))
                    .forEach(it -> csv.writeRecord(
                            it.code(),
                            it.name(),
                            it.status(),
                            it.acceptedName(),
                            it.family(),
                            it.level(),
                            it.category(),
                            it.habit()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file(folder, HEADER, String.join("\n", rows), text.toString());
    }

    ChecklistChanges load(Path folder, String... rows) {
        return editions.apply(edition(folder, rows), "names.csv");
    }

    static Path file(Path folder, String... lines) {
        try {
            return Files.writeString(Files.createTempFile(folder, "names", ".csv"), String.join("\n", lines));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Taxon named(String name) {
        return checklists.current().named(name).orElseThrow();
    }

    /** Records each name once in a new visit, with itself as the original name. */
    void record(String... names) {
        database.run(handle -> {
            handle.createScript("""
                    INSERT INTO organization (organization) VALUES ('Checklist Test Institute');
                    INSERT INTO personnel (personnel) VALUES ('Checklist Test Observer');
                    INSERT INTO plot_dimensions (plot_dimensions_m) VALUES ('77×77');
                    INSERT INTO project (project_code, project_name, originator_id, funder_id, owner_id, manager_id,
                        completion_id, year_start, project_description, private)
                    SELECT 'checklist_test', 'Checklist test', min(organization_id), min(organization_id),
                        min(organization_id), (SELECT min(personnel_id) FROM personnel),
                        (SELECT min(completion_id) FROM completion), 2020, 'Invented', true FROM organization;
                    INSERT INTO site (site_code, establishing_project_code, site_project_id, perspective_id,
                        cover_method_id, plot_dimensions_id, h_datum_epsg, latitude_dd, longitude_dd,
                        positional_accuracy_id, location_type_id)
                    SELECT 'CLT', project_code, project_id, 1, 1, (SELECT min(plot_dimensions_id) FROM plot_dimensions),
                        4269, 64, -150, 1, 1 FROM project WHERE project_code = 'checklist_test';
                    INSERT INTO site_visit (site_visit_code, project_code, site_code, project_id, site_project_id,
                        data_tier_id, scope_vascular_id, scope_bryophyte_id, scope_lichen_id, observe_date,
                        structural_class_code, homogeneous)
                    SELECT 'CLT_20200701', project_code, 'CLT', project_id, project_id, 1, 1, 1, 1, '2020-07-01',
                        (SELECT min(structural_class_code) FROM structural_class), true
                    FROM project WHERE project_code = 'checklist_test';
                    """).execute();
            for (String name : names) {
                handle.execute("""
                        INSERT INTO vegetation_cover (site_visit_code, project_id, site_project_id, cover_type_id,
                            name_original, code_adjudicated, cover_percent, dead_status)
                        SELECT site_visit_code, project_id, site_project_id, 1, taxon_name, taxon_code, 5, false
                        FROM site_visit, taxon_all WHERE site_code = 'CLT' AND taxon_name = ?
                        """, name);
            }
        });
    }

    /** Each record as "original > adjudicated > accepted", through the joins that AKVEG's own scripts make. */
    List<String> records() {
        return database.call(
                handle -> handle.createQuery("""
                        SELECT concat_ws(' > ', name_original, adjudicated.taxon_name, accepted.taxon_name)
                        FROM vegetation_cover
                        JOIN taxon_all adjudicated ON adjudicated.taxon_code = code_adjudicated
                        JOIN taxon_all accepted ON accepted.taxon_code = adjudicated.taxon_accepted_code
                        WHERE site_visit_code = 'CLT_20200701' ORDER BY 1
                        """).mapTo(String.class).list());
    }

    String lastAuditDetail() {
        return database.call(handle -> handle.createQuery(
                        "SELECT detail FROM quadrat.audit_event WHERE kind = 'CHECKLIST' ORDER BY audit_event_id DESC LIMIT 1")
                .mapTo(String.class)
                .one());
    }
}
