package org.quadrat.exchange.vegbank;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.quadrat.archive.project.ProjectCredits;
import org.quadrat.catalog.ProjectRole;
import org.quadrat.exchange.extract.Credit;
import org.quadrat.exchange.extract.VisitRecords;
import org.quadrat.text.Digests;

/** Writes projects, and the people and organizations behind them and their observations. */
final class PartyRows {
    static final String CONTACT = "ar.17";
    static final String PRINCIPAL_INVESTIGATOR = "ar.18";
    static final String PLOT_AUTHOR = "ar.36";
    static final String FIELD_ASSISTANT = "ar.43";
    static final String TAXONOMIST = "ar.55";

    /** VegBank's code for each of our roles that has one. */
    static final Map<ProjectRole, String> ROLES = Map.of(
            ProjectRole.AUTHOR, PLOT_AUTHOR,
            ProjectRole.PRINCIPAL_INVESTIGATOR, PRINCIPAL_INVESTIGATOR,
            ProjectRole.CONTACT, CONTACT,
            ProjectRole.FIELD_ASSISTANT, FIELD_ASSISTANT,
            ProjectRole.TAXONOMIST, TAXONOMIST);

    private final LoaderFiles files;
    private final Set<String> written = new HashSet<>();

    PartyRows(LoaderFiles files, List<Credit> projects) {
        this.files = files;
        List<ProjectCredits> credits = projects.stream().map(Credit::credits).toList();
        // A download keeps the columns that it has always had, unless there is something to put in the newer ones.
        if (credits.stream()
                .flatMap(it -> it.people().stream())
                .allMatch(person -> person.orcid().isEmpty())) {
            files.leaveOut("orcid");
        }
        if (credits.stream()
                .flatMap(it -> it.references().stream())
                .allMatch(work -> work.url().isEmpty())) {
            files.leaveOut("url");
        }
    }

    void project(Credit project) {
        files.add(
                LoaderTable.PROJECTS,
                Map.of(
                        "user_pj_code", project.code(),
                        "project_name", LoaderRules.fit("project_name", project.name()),
                        "project_description", project.description(),
                        "start_date", project.yearStart() + "-01-01",
                        "stop_date", project.yearEnd() == null ? "" : project.yearEnd() + "-12-31"));
        contribute(organization(project.originator()), CONTACT, "Project", project.code());
        List<ProjectCredits.Person> people = project.credits().people();
        boolean managerIsListed = people.stream()
                .anyMatch(it -> it.name().equals(project.manager()) && it.has(ProjectRole.PRINCIPAL_INVESTIGATOR));
        if (Credit.isName(project.manager()) && !managerIsListed) {
            contribute(person(project.manager()), PRINCIPAL_INVESTIGATOR, "Project", project.code());
        }
        for (ProjectCredits.Person person : people) {
            String party = person(person);
            Optional.ofNullable(ROLES.get(ProjectRole.of(person.role())))
                    .ifPresent(role -> contribute(party, role, "Project", project.code()));
        }
        int number = 0;
        for (ProjectCredits.Reference work : project.references()) {
            files.add(
                    LoaderTable.REFERENCES,
                    Map.of(
                            "user_rf_code", project.code() + ":" + ++number,
                            "short_name",
                                    LoaderRules.fit(
                                            "short_name", work.brief().isEmpty() ? project.code() : work.brief()),
                            "full_citation", work.full(),
                            "url", work.url()));
        }
    }

    void crew(VisitRecords visit) {
        Stream.of("veg_observer", "veg_recorder", "env_observer", "soils_observer")
                .map(visit::person)
                .filter(Objects::nonNull)
                .distinct()
                .forEach(name -> contribute(
                        person(name),
                        name.equals(visit.person("veg_observer")) ? PLOT_AUTHOR : FIELD_ASSISTANT,
                        "Observation",
                        visit.code()));
    }

    String organization(String name) {
        return party("org_" + Digests.fingerprint(name), new ProjectCredits.Person("", "", "", name));
    }

    private String person(String name) {
        return person(new ProjectCredits.Person(name, "", "", ""));
    }

    /** Namesakes with another ORCID iD or affiliation are other parties. */
    private String person(ProjectCredits.Person person) {
        return party("per_" + Digests.fingerprint(person.name() + person.orcid() + person.affiliation()), person);
    }

    private String party(String code, ProjectCredits.Person party) {
        if (written.add(code)) {
            files.add(
                    LoaderTable.PARTIES,
                    Map.of(
                            "user_py_code", code,
                            "surname", LoaderRules.fit("surname", party.surname()),
                            "given_name", LoaderRules.fit("given_name", party.givenNames()),
                            "organization_name", LoaderRules.fit("organization_name", party.affiliation()),
                            "orcid", party.orcidUrl()));
        }
        return code;
    }

    private void contribute(String party, String role, String type, String record) {
        files.add(
                LoaderTable.CONTRIBUTORS,
                Map.of(
                        "user_cr_code",
                        String.join(":", record, role, party),
                        "user_py_code",
                        party,
                        "vb_ar_code",
                        role,
                        "contributor_type",
                        type,
                        "record_identifier",
                        record));
    }
}
