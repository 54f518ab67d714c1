package org.quadrat.taxonomy.edition;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadrat.tabular.output.DbfOutput;
import org.quadrat.taxonomy.Checklist;

class ForeignChecklistTest {
    private static final Checklist EMPTY = new Checklist(List.of(), Map.of());

    @TempDir
    Path folder;

    private ChecklistFile.Contents read(String text) throws IOException {
        return ChecklistFile.read(Files.writeString(folder.resolve("names.csv"), text), "names.csv", EMPTY);
    }

    private static List<String> lines(ChecklistFile.Contents contents) {
        return contents.entries().stream()
                .map(entry -> entry.cells().values().stream().collect(joining("|")))
                .toList();
    }

    @Test
    void aDarwinCoreFileGetsItsGenera() {
        assertThat(lines(ChecklistFile.read(Path.of("src/test/resources/cases/dwc-checklist.csv"), "taxa", EMPTY)))
                .containsExactly(
                        "Calluna vulgaris|(L.) Hull|accepted|Calluna vulgaris|Ericaceae|species|unknown|unknown",
                        "Erica vulgaris|L.|synonym|Calluna vulgaris",
                        "Calluna|accepted|Calluna|Ericaceae|genus|unknown|unknown");
    }

    @Test
    void whatCannotBeListedIsNamed() throws IOException {
        ChecklistFile.Contents contents = read("""
                taxonID,scientificName,taxonomicStatus,acceptedNameUsageID,parentNameUsageID,taxonRank
                f,Exemplaceae Juss.,accepted,,,family
                1,Exempla alba Vasey,synonym,3,,species
                2,Exempla alba L.,accepted,2,f,species
                3,Exempla nigra L.,doubtful,,f,species
                4,Exempla candida L.,synonym,1,,species
                5,Exempla dubia L.,synonym,2,,species
                6,Exempla dubia Hook.,synonym,3,,species
                7,Exempla vaga L.,synonym,8,,species
                8,Exempla errans L.,synonym,7,,species
                """);

        assertThat(lines(contents))
                .containsExactly(
                        "Exempla alba|L.|accepted|Exempla alba|Exemplaceae|species|unknown|unknown",
                        "Exempla nigra|L.|taxonomy unresolved|Exempla nigra|Exemplaceae|species|unknown|unknown",
                        "Exempla candida|L.|synonym|Exempla nigra",
                        "Exempla|accepted|Exempla|Exemplaceae|genus|unknown|unknown");
        assertThat(contents.notes())
                .hasSize(6)
                .contains(
                        "Row 3: Exempla alba Vasey stands for Exempla nigra and is left out for its homonym Exempla alba L. (row 4).");
    }

    @Test
    void anArchiveIsReadByItsDescriptor() throws IOException {
        Path file = folder.resolve("taxa.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("meta.xml"));
            zip.write("""
                    <archive><core rowType="http://rs.tdwg.org/dwc/terms/Taxon" fieldsTerminatedBy="\\t">
                    <files><location>t.txt</location></files><id index="0"/>
                    <field index="1" term="http://rs.tdwg.org/dwc/terms/scientificName"/>
                    <field index="2" term="http://rs.tdwg.org/dwc/terms/acceptedNameUsageID"/></core></archive>""".getBytes(StandardCharsets.UTF_8));
            zip.putNextEntry(new ZipEntry("t.txt"));
            zip.write("1\tExempla\t\n2\tAlia Hook.\t1\n".getBytes(StandardCharsets.UTF_8));
        }

        assertThat(lines(ChecklistFile.read(file, "taxa.zip", EMPTY)))
                .containsExactly(
                        "Exempla|accepted|Exempla|Unknown|genus|unknown|unknown", "Alia|Hook.|synonym|Exempla");
    }

    @Test
    void aTurbovegListIsRead() {
        Path file = folder.resolve("species.dbf");
        try (DbfOutput table = new DbfOutput(
                file, List.of("SPECIES_NR N5", "ABBREVIAT C56", "AUTHOR C20", "SYNONYM L1", "VALID_NR N5"))) {
            table.row(Map.of("SPECIES_NR", 1, "ABBREVIAT", "Exempla species"));
            table.row(
                    Map.of("SPECIES_NR", 2, "ABBREVIAT", "Alia alba", "AUTHOR", "L.", "SYNONYM", true, "VALID_NR", 1));
        }

        assertThat(lines(ChecklistFile.read(file, "species.dbf", EMPTY)))
                .containsExactly(
                        "Exempla|accepted|Exempla|Unknown|genus|unknown|unknown", "Alia alba|L.|synonym|Exempla");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Species\n", "taxon_name\n", "Plant names\n"})
    void aColumnOfNamesIsAChecklist(String heading) throws IOException {
        ChecklistFile.Contents contents =
                read(heading + "Exempla alba\nExempla alba L.\n#N/A\nExempla sp.\nunknown forb\nExempla nigra\n");

        assertThat(contents.entries())
                .extracting(ChecklistEntry::name, entry -> entry.get(ChecklistColumn.TAXON_AUTHOR))
                .containsExactly(
                        tuple("Exempla alba", "L."),
                        tuple("Exempla", ""),
                        tuple("unknown forb", ""),
                        tuple("Exempla nigra", ""));
        assertThat(contents.notes()).singleElement().asString().contains("unknown forb is not read as a Latin name");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Isoëtes maritima Underw.                       | Isoëtes maritima           | Underw.        | species
            Salix Tourn. ex L.                             | Salix                      | Tourn. ex L.   | genus
            Abronia Jussieu                                | Abronia                    | Jussieu        | genus
            Betula nana L. subsp. exilis (Suk.) Hultén     | Betula nana ssp. exilis    | (Suk.) Hultén  | subspecies
            Salix alba L. var. alba                        | Salix alba var. alba       | ''             | variety
            Poa annua Hook. f. ex Sm.                      | Poa annua                  | Hook. f. ex Sm. | species
            Poa annua L. f. reptans Sm.                    | Poa annua f. reptans       | Sm.            | form
            Aster ovatus de Candolle                       | Aster ovatus               | de Candolle    | species
            Picea x lutzii Little                          | Picea ×lutzii              | Little         | hybrid
            Betula nana L. x Betula pubescens              | Betula nana × Betula pubescens | ''         | hybrid
            Achillea millefolium agg.                      | Achillea millefolium agg.  | ''             | aggregate
            Taraxacum sect. Ruderalia Kirschner            | Taraxacum sect. Ruderalia  | Kirschner      | section
            IsoÃ«tes maritima                              | Isoëtes maritima           | ''             | species
            Carex sp. 2                                    | Carex sp. 2                | ''             | ''
            Unknown forb                                   | Unknown forb               | ''             | ''
            Poaceae                                        | Poaceae                    | ''             | ''
            """)
    void aNameIsPartedFromItsAuthor(String written, String name, String author, String level) {
        assertThat(SplitName.of(written, "")).isEqualTo(new SplitName(name, author, level));
    }
}
