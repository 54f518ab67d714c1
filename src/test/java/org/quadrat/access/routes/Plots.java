package org.quadrat.access.routes;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.arc.Arc;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.io.function.IOConsumer;
import org.quadrat.demo.DemoAccounts;
import org.quadrat.demo.generator.DemoGenerator;
import org.quadrat.taxonomy.Checklists;
import org.quadrat.testing.Outcome;
import org.quadrat.testing.SharedData;
import org.quadrat.testing.TestArchive;

/** A small invented project, as the files of a dataset. */
public final class Plots {
    public static final String TAXON = "Salix pulchra";

    private static final List<String> TAXA =
            List.of(TAXON, "Carex aquatilis", "Empetrum nigrum", "Vaccinium vitis-idaea", "Picea mariana");

    private final String code;
    private final String words;
    private final StringBuilder sites =
            new StringBuilder("site_code,establishing_project_code,perspective,cover_method,h_datum,"
                    + "latitude_dd,longitude_dd,h_error_m,positional_accuracy,plot_dimensions_m,location_type\n");
    private final StringBuilder visits =
            new StringBuilder("site_visit_code,project_code,site_code,data_tier,observe_date,"
                    + "veg_observer,structural_class,scope_vascular,scope_bryophyte,scope_lichen,homogeneous\n");
    private final StringBuilder cover =
            new StringBuilder("site_visit_code,name_original,name_adjudicated,cover_type,dead_status,cover_percent\n");
    private boolean isPrivate;
    private int siteCount;

    /** @param words go into every free text: its name, description, people, funder and a field name */
    public Plots(String code, String words) {
        this.code = code;
        this.words = words;
    }

    public static String visitTo(String site) {
        return site + "_20210715";
    }

    /** The real checklist where it is at hand, and otherwise the demo's. Both hold the taxa used here. */
    public static void requireChecklist() {
        TestArchive.withAccounts();
        if (SharedData.isPresent()) {
            TestArchive.withRealData();
        } else if (Arc.container()
                .instance(Checklists.class)
                .get()
                .current()
                .named(TAXON)
                .isEmpty()) {
            inFolder(folder -> {
                new DemoGenerator(1).write(folder);
                TestArchive.command(
                                "import-checklist",
                                folder.resolve("taxonomy.csv").toString())
                        .orThrow();
            });
        }
    }

    public Plots keptPrivate() {
        isPrivate = true;
        return this;
    }

    /** Adds a site with one visit, which records a few common taxa. */
    public Plots site(String site, String latitude, String longitude) {
        siteCount++;
        sites.append("%s,%s,ground,line-point intercept,NAD83,%s,%s,3,consumer grade GPS,12.5 radius,random\n"
                .formatted(site, code, latitude, longitude));
        visits.append(
                "%s,%s,%s,ecological land classification,2021-07-15,Observer %s,dwarf shrub,exhaustive,none,none,TRUE\n"
                        .formatted(visitTo(site), code, site, words));
        for (int i = 0; i < TAXA.size(); i++) {
            if (i == 0 || (i + siteCount) % 3 != 0) {
                record(
                        site,
                        i == 0 ? "Salix " + words : TAXA.get(i),
                        TAXA.get(i),
                        1 + (7 * i + 11 * siteCount * (i + 1)) % 40);
            }
        }
        return this;
    }

    public Plots record(String site, String written, String adjudicated, int percent) {
        cover.append(
                "%s,%s,%s,absolute foliar cover,FALSE,%d\n".formatted(visitTo(site), written, adjudicated, percent));
        return this;
    }

    /** Imports it for the demo contributor's organization, replacing an earlier edition. */
    public void publish() {
        asFolder(folder -> {
            Outcome outcome = TestArchive.command("import", "--replace", folder.toString());
            assertThat(outcome.status()).as(outcome.out() + outcome.err()).isZero();
        });
    }

    void asFolder(IOConsumer<Path> work) {
        inFolder(folder -> {
            for (var file : files().entrySet()) {
                Files.writeString(folder.resolve(file.getKey()), file.getValue());
            }
            work.accept(folder);
        });
    }

    public byte[] zipped() {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (var file : files().entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private Map<String, String> files() {
        String project = """
                project_code,project_name,originator,funder,manager,completion,year_start,year_end,project_description,private,licence,citations
                %1$s,Survey %2$s,%3$s,Fund %2$s,Leader %2$s,finished,2021,2021,Invented plots: %2$s.,%4$s,Licence %2$s,Report %2$s
                """.formatted(code, words, DemoAccounts.INSTITUTE, isPrivate);
        return Map.of(
                "project.csv",
                project,
                "site.csv",
                sites.toString(),
                "site_visit.csv",
                visits.toString(),
                "vegetation_cover.csv",
                cover.toString());
    }

    private static void inFolder(IOConsumer<Path> work) {
        try {
            Path folder = Files.createTempDirectory("plots");
            try {
                work.accept(folder);
            } finally {
                PathUtils.deleteDirectory(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
