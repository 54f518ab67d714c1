package org.quadrat.access.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quadrat.catalog.Table.PROJECT;
import static org.quadrat.catalog.Table.SITE;
import static org.quadrat.catalog.Table.SITE_VISIT;
import static org.quadrat.catalog.Table.VEGETATION_COVER;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.quadrat.catalog.FieldType;
import org.quadrat.catalog.Table;
import org.quadrat.testing.InventedPlots;
import org.quadrat.testing.Outcome;
import org.quadrat.testing.TestArchive;

/** What the access tests do to an invented project. It belongs to the demo contributor's organization. */
public final class Plots {
    public static final String TAXON = "Salix pulchra";

    private static final List<String> TAXA =
            List.of(TAXON, "Carex aquatilis", "Empetrum nigrum", "Vaccinium vitis-idaea", "Picea mariana");

    private Plots() {}

    /** The words go into every free text: its name, description, people, funder and a field name. */
    public static InventedPlots worded(String code, String words) {
        InventedPlots plots = new InventedPlots(code);
        Stream.of("project_name", "project_description", "funder", "manager", "licence", "citations")
                .forEach(field -> plots.set(PROJECT, 0, field, field + " " + words));
        return plots.set(SITE_VISIT, 0, "veg_observer", "Observer " + words)
                .set(VEGETATION_COVER, 0, "name_original", "Salix " + words)
                .set(VEGETATION_COVER, 0, "name_adjudicated", TAXON);
    }

    /** Fills the tables beside AKVEG's. The word goes into each free text of those that pass the test. */
    static InventedPlots detailed(InventedPlots plots, String word, Predicate<Table> marked) {
        plots.withEveryTable();
        Set<String> keys = Set.of("name_original", "layer", "orcid", "file_name");
        for (Table table : Table.where(it -> !it.isAkveg() && marked.test(it))) {
            table.fields().stream()
                    .filter(field ->
                            field.type() == FieldType.TEXT && field.choices().isEmpty() && !keys.contains(field.name()))
                    .forEach(field -> plots.set(table, 0, field.name(), word));
        }
        return plots;
    }

    /** Moves site A, whose visit has rows in every table. */
    public static InventedPlots placed(InventedPlots plots, String latitude, String longitude) {
        return plots.set(SITE, 0, "latitude_dd", latitude).set(SITE, 0, "longitude_dd", longitude);
    }

    /** Adds the sites CODE-1 and up, each with a visit that records a few common taxa, so that analyses have something to work on. */
    static InventedPlots enlarged(InventedPlots plots, int sites) {
        for (int n = 1; n <= sites; n++) {
            String site = plots.code() + "-" + n;
            String visit = site + "_20190715";
            plots.copy(SITE, 1, "site_code", site, "longitude_dd", "-148.2" + n)
                    .copy(SITE_VISIT, 1, "site_code", site, "site_visit_code", visit);
            for (int i = 0; i < TAXA.size(); i++) {
                if (i == 0 || (i + n) % 3 != 0) {
                    String cover = String.valueOf(1 + (7 * i + 11 * n * (i + 1)) % 40);
                    plots.copy(
                            VEGETATION_COVER,
                            1,
                            "site_visit_code",
                            visit,
                            "name_original",
                            TAXA.get(i),
                            "cover_percent",
                            cover);
                }
            }
        }
        return plots;
    }

    /** Imports it as the operator, replacing an earlier edition. */
    public static void publish(InventedPlots plots) {
        TestArchive.withChecklist();
        Path folder = plots.writeTo(Path.of("target"));
        Outcome outcome = TestArchive.command("import", "--replace", folder.toString());
        assertThat(outcome.status()).as(outcome.out() + outcome.err()).isZero();
    }
}
