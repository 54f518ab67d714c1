package org.quadrat.exchange.darwincore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadrat.catalog.Table;
import org.quadrat.exchange.AwkwardProject;
import org.quadrat.exchange.ForeignUpload;
import org.quadrat.exchange.Rehearsal;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.finding.Problem;
import org.quadrat.submission.publish.Publication;
import org.quadrat.testing.Download;
import org.quadrat.testing.TestArchive;

@QuarkusTest
class DarwinCoreTest {
    private static final String FORMAT = "Darwin Core";

    private static final String META = """
            <archive xmlns="http://rs.tdwg.org/dwc/text/">
              <core rowType="http://rs.tdwg.org/dwc/terms/Event" fieldsTerminatedBy="\\t" fieldsEnclosedBy="" ignoreHeaderLines="1">
                <files><location>event.txt</location></files>
                <id index="0"/>
                <field index="1" term="http://rs.tdwg.org/dwc/terms/parentEventID"/>
                <field index="2" term="http://rs.tdwg.org/dwc/terms/eventDate"/>
                <field index="3" term="http://rs.tdwg.org/dwc/terms/decimalLatitude"/>
                <field index="4" term="http://rs.tdwg.org/dwc/terms/habitat"/>
                <field term="http://rs.tdwg.org/dwc/terms/sampleSizeValue" default="4"/>
                <field term="http://rs.tdwg.org/dwc/terms/sampleSizeUnit" default="square meters"/>
              </core>
              <extension rowType="http://rs.tdwg.org/dwc/terms/Occurrence" encoding="ISO-8859-1">
                <files><location>./occurrence.txt</location></files>
                <coreid index="0"/>
                <field index="1" term="http://rs.tdwg.org/dwc/terms/scientificName"/>
                <field index="2" term="http://rs.tdwg.org/dwc/terms/organismQuantity"/>
                <field index="3" term="http://rs.tdwg.org/dwc/terms/organismQuantityType" default="percentageCoverage"/>
              </extension>
            </archive>""";

    @TempDir
    Path folder;

    @Test
    void metaXmlDeclaresEachColumnInTheOrderThatTheTextGuideAsks() {
        Map<String, Download> files =
                Download.of(AwkwardProject.shared().export("dwca.zip")).files();
        Element archive = xml(files.get("meta.xml")).child(0);

        assertThat(archive.attr("xmlns")).isEqualTo("http://rs.tdwg.org/dwc/text/");
        assertThat(files).containsKey(archive.attr("metadata"));
        assertThat(archive.children())
                .extracting(
                        Element::tagName,
                        table -> table.child(0).tagName(),
                        table -> table.child(1).tagName())
                .containsExactly(
                        tuple("core", "files", "id"),
                        tuple("extension", "files", "coreid"),
                        tuple("extension", "files", "coreid"));
        List<Object> events = new ArrayList<>(files.get("event.csv").rows().stream()
                .map(row -> row.get("eventID"))
                .toList());
        for (Element table : archive.children()) {
            List<Map<String, String>> rows =
                    files.get(table.select("location").text()).rows();
            List<String> headings = List.copyOf(rows.get(0).keySet());
            assertThat(table.select("field"))
                    .allMatch(field -> field.attr("term")
                            .endsWith("/terms/" + headings.get(Integer.parseInt(field.attr("index")))));
            assertThat(rows).extracting("eventID").isSubsetOf(events);
        }
        assertThat(files.get("extendedmeasurementorfact.csv").rows())
                .extracting("measurementID")
                .doesNotHaveDuplicates();
    }

    @Test
    void aTraceIsPresentAndNotZeroAndAnAbsenceIsAbsent() {
        assertThat(Download.of(AwkwardProject.shared().export("dwca.zip"))
                        .files()
                        .get("occurrence.csv")
                        .rows())
                .extracting(
                        "verbatimIdentification",
                        "scientificName",
                        "occurrenceStatus",
                        "organismQuantity",
                        "organismQuantityType",
                        "vitality")
                .contains(
                        tuple("007", "Betula nana", "present", "trace", "% absolute foliar cover", "alive"),
                        tuple("Picea glauca", "Picea glauca", "absent", "0", "% absolute foliar cover", ""),
                        tuple("Salix pulchra", "Salix pulchra", "present", "5", "% absolute foliar cover", "dead"),
                        tuple("moss", "Plantae", "present", "12.625", "% absolute foliar cover", "alive"));
    }

    @Test
    void aGeneralisedSiteSaysSoAndTheExtentIsPublicAcross180() {
        String address = AwkwardProject.shared().export("dwca.zip");
        Map<String, String> event =
                Download.of(address).files().get("event.csv").rows().get(0);
        Document eml = xml(Download.as("contributor", address).files().get("eml.xml"));

        assertThat(event.get("dataGeneralizations")).contains("10 km");
        assertThat(eml.select("boundingCoordinates > *").eachText())
                .containsExactly("173.1", event.get("decimalLongitude"), event.get("decimalLatitude"), "52.812345678")
                .doesNotContain(AwkwardProject.TRUE_LATITUDE);
        assertThat(eml.select("ulink").attr("url")).isEqualTo("https://creativecommons.org/licenses/by/4.0/legalcode");
    }

    @Test
    void identifiersOutlastACorrection() {
        AwkwardProject project = AwkwardProject.published("xch_corrected");
        Supplier<List<String>> identifiers =
                () -> Download.of(project.export("dwca.zip")).files().get("occurrence.csv").rows().stream()
                        .map(row -> row.get("occurrenceID"))
                        .toList();
        List<String> before = identifiers.get();
        project.publish("55");

        assertThat(identifiers.get()).doesNotHaveDuplicates().hasSize(7).isEqualTo(before);
    }

    @Test
    void aRoundTripChangesNoRowOfAnyTable() throws IOException {
        TestArchive.withSampleProjects();
        String selection = "project=all_tables&project=sample_southcentral_2023&project="
                + AwkwardProject.shared().code();
        Publication again = Rehearsal.of(Rehearsal.translated(FORMAT, "dwca.zip", selection, folder));

        assertThat(Table.akveg()).allMatch(table -> again.report().rowsOf(table) > 0);
        assertThat(again.changes()).isEmpty();
    }

    @Test
    void readsAnotherPublishersDialectAndNeverTakesACountForCover() throws IOException {
        ForeignUpload.Result read = archive().readAs(FORMAT);

        assertThat(read.rows("site"))
                .extracting("site_code", "latitude_dd", "plot_dimensions_m")
                .containsExactly(tuple("q1", "68.5", "2×2"), tuple("q2", "68.6", "2×2"));
        assertThat(read.rows("vegetation_cover"))
                .extracting("site_visit_code", "name_original", "cover_percent")
                .containsExactly(
                        tuple("q1_20190704", "Isoëtes", "12.5"),
                        tuple("q1_20190704", "Salix pulchra", "8.75"),
                        tuple("q2_20190815", "Picea glauca", "3 as individuals"),
                        tuple("q2_20190815", "Betula nana", "-999"));
        assertThat(read.messages()).contains("\"wet tundra", "period was replaced");
    }

    @Test
    void readsNothingOutsideTheZip() throws IOException {
        Path secret = Files.writeString(folder.resolve("secret.txt"), "hidden words");
        String entity =
                "<!DOCTYPE archive [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]>" + META.replace("event.txt", "&e;");

        assertThat(archive().with("meta.xml", entity).readAs(FORMAT).messages())
                .contains("DOCTYPE")
                .doesNotContain("hidden words");
        assertThat(archive()
                        .with("meta.xml", META.replace("event.txt", secret.toString()))
                        .readAs(FORMAT)
                        .messages())
                .contains("the zip does not hold");
    }

    @Test
    void refusesAnArchiveWithoutEventsOrPastALimit() throws IOException {
        assertThat(archive()
                        .with("meta.xml", META.replace("terms/Event\"", "terms/Taxon\""))
                        .readAs(FORMAT)
                        .messages())
                .contains("sampling-event");
        assertThat(archive()
                        .with("occurrence.txt", "q1," + "x".repeat(10_001))
                        .readAs(FORMAT)
                        .findings())
                .extracting(Finding::problem)
                .containsExactly(Problem.LIMIT_EXCEEDED);
    }

    private ForeignUpload archive() {
        return new ForeignUpload(folder)
                .with("meta.xml", META)
                .with(
                        "event.txt",
                        "id\tparent\tdate\tlatitude\thabitat\ntransect\t\t2019-07-04/06\t68.5\t\"wet tundra\nq1\ttransect\nq2\ttransect\t2019-08\t68.6\n")
                .with(
                        "occurrence.txt",
                        "q1,Isoëtes,12.5,\nq1,Salix pulchra,2a,braunBlanquetScale\nq2,Picea glauca,3,individuals\nq2,Betula nana,0,\n"
                                .getBytes(StandardCharsets.ISO_8859_1));
    }

    private static Document xml(Download file) {
        return Jsoup.parse(file.text(), Parser.xmlParser());
    }
}
