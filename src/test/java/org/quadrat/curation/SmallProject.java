package org.quadrat.curation;

import static org.quadrat.catalog.Table.PROJECT;
import static org.quadrat.catalog.Table.SITE;
import static org.quadrat.catalog.Table.SITE_VISIT;
import static org.quadrat.catalog.Table.VEGETATION_COVER;

import java.nio.file.Path;
import java.util.UUID;
import org.quadrat.testing.InventedPlots;
import org.quadrat.testing.Scripted;
import org.quadrat.testing.TestArchive;

/** Invented plots with cover rows of a test's choosing. Each row is visit 1 or 2, the original name, the adjudicated name and the cover. */
record SmallProject(String code, boolean isPrivate) {
    String visit(int number) {
        return new InventedPlots(code).row(SITE_VISIT, number - 1).get("site_visit_code");
    }

    SmallProject imported(Path folder, String... rows) {
        TestArchive.command("import", plots(rows).writeTo(folder).toString()).orThrow();
        return this;
    }

    void replaced(Path folder, String... rows) {
        TestArchive.command("import", "--replace", plots(rows).writeTo(folder).toString())
                .orThrow();
    }

    /** Sends it for review, and returns the submission's id. */
    UUID sent(String... rows) {
        String id = Scripted.upload("contributor", plots(rows), "");
        Scripted.send("contributor", id);
        return UUID.fromString(id);
    }

    private InventedPlots plots(String... rows) {
        TestArchive.withChecklist();
        InventedPlots plots = new InventedPlots(code)
                .only(PROJECT, SITE, SITE_VISIT, VEGETATION_COVER)
                .set(PROJECT, 0, "private", String.valueOf(isPrivate))
                .drop(VEGETATION_COVER, 2)
                .drop(VEGETATION_COVER, 1);
        for (String row : rows) {
            String[] cells = row.split(",", -1);
            plots.copy(
                    VEGETATION_COVER,
                    0,
                    "site_visit_code",
                    visit(Integer.parseInt(cells[0])),
                    "name_original",
                    cells[1],
                    "name_adjudicated",
                    cells[2],
                    "cover_percent",
                    cells[3]);
        }
        return plots.drop(VEGETATION_COVER, 0);
    }
}
