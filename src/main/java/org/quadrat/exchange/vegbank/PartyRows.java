package org.quadrat.exchange.vegbank;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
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

    private final LoaderFiles files;
    private final Set<String> written = new HashSet<>();

    PartyRows(LoaderFiles files) {
        this.files = files;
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
        if (Credit.isName(project.manager())) {
            contribute(person(project.manager()), PRINCIPAL_INVESTIGATOR, "Project", project.code());
        }
        List<String> citations = project.toCite();
        for (int number = 1; number <= citations.size(); number++) {
            files.add(
                    LoaderTable.REFERENCES,
                    Map.of(
                            "user_rf_code", project.code() + ":" + number,
                            "short_name", project.code(),
                            "full_citation", citations.get(number - 1)));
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
        return party("org_" + Digests.fingerprint(name), "organization_name", name, "");
    }

    /** The last word is taken for the surname. */
    private String person(String name) {
        int space = name.lastIndexOf(' ');
        return party(
                "per_" + Digests.fingerprint(name),
                "surname",
                name.substring(space + 1),
                name.substring(0, Math.max(space, 0)));
    }

    private String party(String code, String field, String name, String givenName) {
        if (written.add(code)) {
            files.add(
                    LoaderTable.PARTIES,
                    Map.of(
                            "user_py_code",
                            code,
                            field,
                            LoaderRules.fit(field, name),
                            "given_name",
                            LoaderRules.fit("given_name", givenName)));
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
