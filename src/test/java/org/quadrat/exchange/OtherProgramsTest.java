package org.quadrat.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quadrat.catalog.Table.PROJECT;
import static org.quadrat.catalog.Table.SITE;
import static org.quadrat.catalog.Table.SITE_VISIT;
import static org.quadrat.catalog.Table.VEGETATION_COVER;

import com.linuxense.javadbf.DBFField;
import com.linuxense.javadbf.DBFReader;
import io.quarkus.test.junit.QuarkusTest;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadrat.testing.Download;
import org.quadrat.testing.InventedPlots;
import org.quadrat.testing.TestArchive;

/** What Turboveg, JUICE and VegBank ask of their files, on codes and names that do not fit them as they are. */
@QuarkusTest
class OtherProgramsTest {
    private static final String CODE = "xch_fitted";
    private static final String LONG_SITE = "a site whose code is too long for VegBank";
    private static final List<String> SITES = List.of("Ñuk1", "Nuk1", "fit,1", "fit;1", "–fit", LONG_SITE);

    private static boolean published;

    private Path folder;

    @BeforeEach
    void publish(@TempDir Path temporary) {
        folder = temporary;
        if (published) {
            return;
        }
        TestArchive.withChecklist();
        InventedPlots plots = new InventedPlots(CODE)
                .only(PROJECT, SITE, SITE_VISIT, VEGETATION_COVER)
                .set(PROJECT, 0, "originator", "Invented " + "o".repeat(111))
                .set(PROJECT, 0, "manager", "G".repeat(59) + " " + "S".repeat(60));
        for (String site : SITES) {
            plots.copy(SITE, 0, "site_code", site, "longitude_dd", "-146.1" + SITES.indexOf(site))
                    .copy(SITE_VISIT, 0, "site_code", site, "site_visit_code", site + "_20190714");
        }
        TestArchive.command("import", plots.writeTo(folder).toString()).orThrow();
        published = true;
    }

    @Test
    void turbovegHasTheFilesAndFieldsThatItsReadersNeed() {
        Map<String, Download> files = export("turboveg.zip").files();

        assertThat(layout(files.get("Data/quadrat/remarks.dbf"))).isEqualTo("RELEVE_NR N6, REMARKS C25");
        assertThat(layout(files.get("Data/quadrat/TvAdmin.dbf")))
                .isEqualTo(
                        "RELEVE_NR N6, SOURCE_DB C38, GUID C38, CREAT_USER C25, CREAT_DATE D8, MOD_USER C25, MOD_DATE D8, NDFF_QUAL N1");
        assertThat(layout(files.get("Data/quadrat/tvwin.dbf")))
                .isEqualTo(
                        "FLORA C100, MINALLOW N6, MAXALLOW N6, MINACTUAL N6, MAXACTUAL N6, MAP C100, DICTIONARY C100, META C200");
        assertThat(layout(files.get("Data/quadrat/tvhabita.dbf"))).startsWith("""
                RELEVE_NR N6, COUNTRY C2, REFERENCE C6, TABLE_NR C6, NR_IN_TAB C3, COVERSCALE C2, PROJECT C3, AUTHOR C4, \
                DATE C8, SYNTAXON C7, SURF_AREA N7.2, UTM C15, ALTITUDE C4, EXPOSITION C3, INCLINATIO C2, COV_TOTAL N3, \
                COV_TREES N3, COV_SHRUBS N3, COV_HERBS N3, COV_MOSSES N3, COV_LICHEN N3, COV_ALGAE N3, COV_LITTER N3, \
                COV_WATER N3, COV_ROCK N3, TREE_HIGH N2, TREE_LOW N2, SHRUB_HIGH N4.1, SHRUB_LOW N4.1, HERB_HIGH N3, \
                HERB_LOW N3, HERB_MAX N3, CRYPT_HIGH N3, MOSS_IDENT C1, LICH_IDENT C1, REMARKS C56,""");
    }

    @Test
    void rReadsEveryTurbovegTableAndFindsEachPlotUnderACodeOfItsOwn() {
        String counts = Download.run(export("turboveg.zip").unzipTo(folder), "Rscript", "-e", """
                paths <- list.files(pattern = "dbf$", recursive = TRUE)
                db <- setNames(lapply(paths, foreign::read.dbf, as.is = TRUE), basename(paths))
                stopifnot(c("country.dbf", "syntaxa.dbf", "tvauthor.dbf", "tvprojct.dbf", "tvrefenc.dbf") %in% names(db),
                          inherits(db$TvAdmin.dbf$CREAT_DATE, "Date"), !anyNA(db$TvAdmin.dbf))
                cat(lengths(lapply(c(db$tvhabita.dbf[c("VISIT_CODE", "SITE_CODE")], db$TvAdmin.dbf["GUID"]), unique)),
                    db$tvwin.dbf$MAXACTUAL, "Nuk1" %in% db$tvhabita.dbf$SITE_CODE)""");

        assertThat(counts).isEqualTo("8 8 8 8 TRUE");
    }

    @Test
    void juiceKeepsCodesApartThatDifferByAnAccentOrAComma() {
        Download header = export("juice.zip").files().get("quadrat_header.txt");

        assertThat(header.column("site_visit_code")).hasSize(8).doesNotHaveDuplicates();
        assertThat(header.column("site_code")).doesNotHaveDuplicates().contains("Nuk1", "fit;1", "'-fit");
    }

    @Test
    void aCodeIsTheSameInAnExportThatLacksItsDouble() {
        Download alone = Download.of("/export/juice.zip?site=%C3%91uk1").files().get("quadrat_header.txt");

        assertThat(alone.column("site_code")).singleElement().asString().startsWith("Nuk1~");
    }

    @Test
    void vegBankGetsNothingLongerThanItAllows() {
        Map<String, Download> files = export("vegbank.zip").files();
        Download parties = files.get("parties.csv");
        Download plots = files.get("plot_observations.csv");

        assertThat(parties.column("organization_name")).contains("Invented " + "o".repeat(88) + "...");
        assertThat(parties.column("surname")).contains("S".repeat(47) + "...");
        assertThat(parties.column("given_name")).contains("G".repeat(47) + "...");
        assertThat(plots.column("author_plot_code")).doesNotHaveDuplicates().allMatch(code -> code.length() <= 30);
        assertThat(plots.column("user_pl_code")).contains(LONG_SITE);
        assertThat(files.get("README.txt").text()).contains("Read codes as text");
    }

    private static Download export(String file) {
        return Download.of("/export/" + file + "?project=" + CODE);
    }

    private static String layout(Download table) {
        try (DBFReader reader = new DBFReader(new ByteArrayInputStream(table.bytes()))) {
            return IntStream.range(0, reader.getFieldCount())
                    .mapToObj(reader::getField)
                    .map(OtherProgramsTest::declaration)
                    .collect(Collectors.joining(", "));
        }
    }

    private static String declaration(DBFField field) {
        return field.getName() + " " + (char) field.getType().getCode() + field.getLength()
                + (field.getDecimalCount() == 0 ? "" : "." + field.getDecimalCount());
    }
}
