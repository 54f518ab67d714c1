package org.quadrat.exchange.darwincore;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.quadrat.archive.project.ProjectCredits;
import org.quadrat.catalog.ProjectRole;
import org.quadrat.exchange.ExportFile;
import org.quadrat.exchange.extract.Credit;
import org.quadrat.exchange.extract.ExportCoverage;
import org.quadrat.exchange.extract.Provenance;
import org.quadrat.tabular.output.XmlOutput;

/** The archive's metadata, in GBIF's profile of the Ecological Metadata Language. Its elements have a fixed order. */
final class Eml {
    static final String FILE = "eml.xml";

    private static final String NAMESPACE = "eml://ecoinformatics.org/eml-2.1.1";

    private final XmlOutput xml;
    private final Provenance provenance;

    Eml(XmlOutput xml, Provenance provenance) {
        this.xml = xml;
        this.provenance = provenance;
    }

    void write() {
        String address = provenance.request().address(ExportFile.DWCA_ZIP);
        List<String> attributes = List.of(
                "xmlns:eml",
                NAMESPACE,
                "xmlns:xsi",
                "http://www.w3.org/2001/XMLSchema-instance",
                "xsi:schemaLocation",
                NAMESPACE + " http://rs.gbif.org/schema/eml-gbif-profile/1.1/eml.xsd",
                "packageId",
                address,
                "system",
                "http://gbif.org",
                "scope",
                "system",
                "xml:lang",
                "en");
        xml.element("eml:eml", attributes, () -> {
            xml.element("dataset", () -> dataset(address));
            xml.element(
                    "additionalMetadata", () -> xml.element("metadata", () -> xml.element("gbif", this::bibliography)));
        });
    }

    private void dataset(String address) {
        xml.text("title", provenance.title(), "xml:lang", "en");
        people().filter(person -> person.has(ProjectRole.AUTHOR))
                .forEach(person -> xml.element("creator", () -> party(person)));
        originators("creator");
        originators("metadataProvider");
        people().filter(person -> !person.has(ProjectRole.AUTHOR))
                .forEach(person -> xml.element("associatedParty", () -> {
                    party(person);
                    xml.text("role", roleOf(person));
                }));
        xml.text("pubDate", provenance.day());
        xml.text("language", "en");
        xml.element("abstract", () -> {
            xml.text("para", provenance.summary());
            provenance.cautions().forEach(caution -> xml.text("para", caution));
            provenance.projects().forEach(project -> xml.text("para", project.name() + ": " + project.description()));
        });
        xml.element("keywordSet", () -> {
            xml.text("keyword", "Samplingevent");
            xml.text(
                    "keywordThesaurus",
                    "GBIF Dataset Type Vocabulary: http://rs.gbif.org/vocabulary/gbif/dataset_type.xml");
        });
        xml.element("intellectualRights", this::rights);
        xml.element(
                "distribution",
                List.of("scope", "document"),
                () -> xml.element("online", () -> xml.text("url", address, "function", "download")));
        if (provenance.extent().visits() > 0) {
            xml.element("coverage", () -> coverage(provenance.extent()));
        }
        originators("contact");
    }

    private Stream<ProjectCredits.Person> people() {
        return provenance.projects().stream()
                .flatMap(project -> project.credits().people().stream())
                .distinct();
    }

    private void party(ProjectCredits.Person person) {
        xml.element("individualName", () -> {
            if (!person.givenNames().isEmpty()) {
                xml.text("givenName", person.givenNames());
            }
            xml.text("surName", person.surname());
        });
        if (!person.affiliation().isEmpty()) {
            xml.text("organizationName", person.affiliation());
        }
        if (!person.orcid().isEmpty()) {
            xml.text("userId", person.orcid(), "directory", "https://orcid.org/");
        }
    }

    private static String roleOf(ProjectCredits.Person person) {
        return switch (ProjectRole.of(person.role())) {
            case AUTHOR -> "author";
            case PRINCIPAL_INVESTIGATOR -> "principalInvestigator";
            case CONTACT -> "pointOfContact";
            case FIELD_ASSISTANT, TAXONOMIST, OTHER -> "contentProvider";
        };
    }

    private void originators(String role) {
        List<String> names = provenance.projects().stream()
                .map(Credit::originator)
                .distinct()
                .toList();
        for (String name :
                names.isEmpty() ? List.of(provenance.request().portal().name()) : names) {
            xml.element(role, () -> xml.text("organizationName", name));
        }
    }

    /** GBIF reads a licence only from a link, and takes one for the whole dataset. */
    private void rights() {
        List<Credit> projects = provenance.projects();
        List<Optional<String>> urls =
                projects.stream().map(Credit::licenceUrl).distinct().toList();
        if (urls.size() == 1 && urls.get(0).isPresent()) {
            xml.element(
                    "para",
                    () -> xml.element(
                            "ulink",
                            List.of("url", urls.get(0).orElseThrow()),
                            () -> xml.text("citetitle", projects.get(0).terms())));
        } else {
            xml.text(
                    "para",
                    projects.stream()
                            .map(project -> project.code() + ": " + project.terms() + ".")
                            .collect(joining(" ", "Each project keeps its own licence. ", "")));
        }
    }

    private void coverage(ExportCoverage extent) {
        xml.element("geographicCoverage", () -> {
            xml.text("geographicDescription", "The box around the public positions of the sites.");
            xml.element("boundingCoordinates", () -> {
                xml.text("westBoundingCoordinate", requireNonNull(extent.west()));
                xml.text("eastBoundingCoordinate", requireNonNull(extent.east()));
                xml.text("northBoundingCoordinate", requireNonNull(extent.north()));
                xml.text("southBoundingCoordinate", requireNonNull(extent.south()));
            });
        });
        xml.element(
                "temporalCoverage",
                () -> xml.element("rangeOfDates", () -> {
                    xml.element("beginDate", () -> xml.text("calendarDate", requireNonNull(extent.firstDay())));
                    xml.element("endDate", () -> xml.text("calendarDate", requireNonNull(extent.lastDay())));
                }));
    }

    private void bibliography() {
        xml.text("dateStamp", provenance.day() + "T00:00:00Z");
        xml.text("hierarchyLevel", "dataset");
        if (!provenance.projects().isEmpty()) {
            xml.element(
                    "bibliography",
                    () -> provenance.projects().stream()
                            .flatMap(project -> project.toCite().stream())
                            .forEach(citation -> xml.text("citation", citation)));
        }
    }
}
