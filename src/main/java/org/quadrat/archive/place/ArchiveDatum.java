package org.quadrat.archive.place;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import org.quadrat.access.CurrentViewer;
import org.quadrat.access.Viewer;
import org.quadrat.database.Database;

/** The region's datum, as a term that sites can refer to and as a name for templates. */
@Singleton
@Named("datum")
public class ArchiveDatum {
    private final ArchiveRegion region;
    private final Database database;
    private final CurrentViewer current;

    ArchiveDatum(ArchiveRegion region, Database database, CurrentViewer current) {
        this.region = region;
        this.database = database;
        this.current = current;
    }

    public String name() {
        return region.datum().name();
    }

    /** A new archive's vocabulary is AKVEG's, which has only NAD83. */
    void listAtStart(@Observes StartupEvent start) {
        if (region.datum() != Datum.NAD83) {
            list(region.datum());
        }
    }

    public void list(Datum datum) {
        current.runAs(
                Viewer.OPERATOR,
                () -> database.run(
                        handle -> handle.execute("""
                INSERT INTO h_datum (h_datum_epsg, h_datum, definition)
                SELECT ?, ?, ? WHERE NOT EXISTS (SELECT FROM h_datum WHERE h_datum_epsg = ?) ON CONFLICT DO NOTHING""", datum.epsg(), datum.name(), datum.definition(), datum.epsg())));
    }
}
