package org.quadrat.archive.place;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.ByteArrayOutputStream;
import org.junit.jupiter.api.Test;
import org.quadrat.archive.selection.Parameters;
import org.quadrat.archive.selection.Selection;
import org.quadrat.archive.selection.Selections;
import org.quadrat.database.Database;
import org.quadrat.exchange.AwkwardProject;
import org.quadrat.exchange.ExportFile;
import org.quadrat.exchange.ExportRequest;
import org.quadrat.exchange.Exports;
import org.quadrat.exchange.Portal;
import org.quadrat.testing.Download;
import org.quadrat.testing.TestArchive;

@QuarkusTest
class ArchiveDatumTest {
    @Inject
    ArchiveDatum datums;

    @Inject
    Database database;

    @Inject
    Selections selections;

    @Inject
    Exports exports;

    @Test
    void aSiteCanBeStoredInAnotherDatumAndGbifIsToldSo() {
        AwkwardProject project = AwkwardProject.shared();
        ByteArrayOutputStream zip = new ByteArrayOutputStream();

        QuarkusTransaction.begin();
        try {
            TestArchive.asOperator(() -> {
                datums.list(Datum.ETRS89);
                database.run(handle ->
                        handle.execute("UPDATE site SET h_datum_epsg = 4258 WHERE site_code = ?", project.longSite()));
                Selection selection = selections.parse(Parameters.of("project", project.code()));
                exports.of(ExportFile.DWCA_ZIP)
                        .write(new ExportRequest(selection, new Portal("Invented", "http://localhost")), zip);
                return zip;
            });
        } finally {
            QuarkusTransaction.rollback();
        }

        assertThat(new Download(zip.toByteArray()).files().get("event.csv").column("geodeticDatum"))
                .containsExactlyInAnyOrder("EPSG:4258", "EPSG:4258", "EPSG:4269");
    }
}
