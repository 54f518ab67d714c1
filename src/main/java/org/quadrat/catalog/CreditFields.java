package org.quadrat.catalog;

import static org.quadrat.catalog.FieldBuilder.choice;
import static org.quadrat.catalog.FieldBuilder.term;
import static org.quadrat.catalog.FieldBuilder.text;
import static org.quadrat.catalog.PlotFields.PROJECT_REFERENCE;

import java.util.List;
import java.util.stream.Stream;

/** The fields of the tables that say whom and what to cite for a project. */
final class CreditFields {
    static final List<Field> PROJECT_CITATIONS = List.of(
            PROJECT_REFERENCE,
            text("citation_short", "Short citation", 250).means("Authors and year, as in running text."),
            text("citation_long", "Full citation", 2_000).required().means("The work, as in a list of references."),
            text("citation_url", "Web address", 2_000).means("Where the work can be read, or its DOI."));

    static final List<Field> PROJECT_PERSON = List.of(
            PROJECT_REFERENCE,
            term("person", "Person", Vocabulary.PERSONNEL).required().means("Given names first, and the surname last."),
            choice(
                            "role",
                            "Role",
                            Stream.of(ProjectRole.values())
                                    .map(ProjectRole::written)
                                    .toList())
                    .length(30)
                    .required()
                    .means("Add a row for each role. Authors are cited in the order of their rows."),
            text("orcid", "ORCID", 40).means("The person's ORCID iD, such as 0000-0002-1825-0097, or its web address."),
            text("affiliation", "Affiliation", 250).means("Where the person worked at the time."));

    private CreditFields() {}
}
