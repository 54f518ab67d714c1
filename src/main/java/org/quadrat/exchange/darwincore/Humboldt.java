package org.quadrat.exchange.darwincore;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.quadrat.catalog.Table;
import org.quadrat.exchange.Columns;
import org.quadrat.exchange.extract.VisitRecords;

/** The Humboldt extension, which says what each visit looked for, and so what its silence about a taxon means. */
final class Humboldt {
    static final String TERMS = "http://rs.tdwg.org/eco/terms/";

    private record Group(String field, String taxa) {}

    private static final List<Group> GROUPS = List.of(
            new Group("scope_vascular", "Tracheophyta"),
            new Group("scope_bryophyte", "Bryophyta | Marchantiophyta | Anthocerotophyta"),
            new Group("scope_lichen", "lichens"));

    static final DataFile<VisitRecords> FILE = new DataFile<>(
            "humboldt.csv",
            TERMS + "Event",
            new Columns<VisitRecords>()
                    .add("eventID", VisitRecords::code)
                    .add(
                            "targetTaxonomicScope",
                            visit -> groups(visit, true).map(Group::taxa).collect(joining(" | ")))
                    .add(
                            "excludedTaxonomicScope",
                            visit -> groups(visit, false).map(Group::taxa).collect(joining(" | ")))
                    .add(
                            "isTaxonomicScopeFullyReported",
                            visit -> String.valueOf(groups(visit, true)
                                    .allMatch(group ->
                                            visit.header().text(group.field()).equals("exhaustive"))))
                    .add(
                            "protocolDescriptions",
                            visit -> GROUPS.stream()
                                    .map(group -> Table.SITE_VISIT
                                                    .field(group.field())
                                                    .label() + ": "
                                            + visit.header().text(group.field()))
                                    .collect(joining("; "))));

    private Humboldt() {}

    private static Stream<Group> groups(VisitRecords visit, boolean recorded) {
        return GROUPS.stream()
                .filter(group -> visit.header().text(group.field()).equals("none") != recorded);
    }
}
