package org.quadrat.submission.recheck;

import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.quadrat.catalog.Table;
import org.quadrat.database.Database;
import org.quadrat.submission.store.Sheets;
import org.quadrat.tabular.value.Cells;

/** Coordinates were relabelled, or shifted by the wrong amount. A draft is not affected, since publishing transforms it anew. */
@Singleton
class OtherDatums implements PastFault {
    private static final Pattern NEEDS_NO_SHIFT =
            Pattern.compile("|(?:nad|northamericandatum)(?:19)?83|wgs(?:19)?84|(?:epsg)?(?:4269|4326)");

    /** The migration that came with the mended transformation. */
    private static final String MENDED_WITH = "22";

    private final Sheets sheets;
    private final Database database;

    OtherDatums(Sheets sheets, Database database) {
        this.sheets = sheets;
        this.database = database;
    }

    @Override
    public List<Suspicion> in(KeptDataset dataset) {
        if (dataset.submission() == null || !wasPublishedBeforeUpgrade(dataset.submission())) {
            return List.of();
        }
        Map<String, Set<String>> sites = new HashMap<>();
        dataset.sheets().stream()
                .filter(sheet -> sheet.table() == Table.SITE)
                .flatMap(sheet -> sheets.asDraft(sheet).stream())
                .forEach(sheet -> sheet.forEachRow(row -> {
                    String datum = Objects.requireNonNullElse(
                            sheet.conventions().coordinateSystem(),
                            Cells.trim(row.cells().get(Table.SITE.indexOf("h_datum"))));
                    if (!NEEDS_NO_SHIFT
                            .matcher(datum.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", ""))
                            .matches()) {
                        String reason = "Coordinates were given in “" + datum
                                + "”. They may have been relabelled or shifted wrongly.";
                        dataset.siteOf(Table.SITE, row.cells())
                                .ifPresent(sites.computeIfAbsent(reason, first -> new HashSet<>())::add);
                    }
                }));
        return Suspicion.about(sites);
    }

    private boolean wasPublishedBeforeUpgrade(UUID submission) {
        return database.call(handle -> handle.select(
                        "SELECT state = 'PUBLISHED' AND updated_at < quadrat.migrated_at(?) FROM quadrat.submission WHERE submission_id = ?",
                        MENDED_WITH,
                        submission)
                .mapTo(Boolean.class)
                .one());
    }
}
