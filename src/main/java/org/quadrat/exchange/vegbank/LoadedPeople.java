package org.quadrat.exchange.vegbank;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.quadrat.exchange.intake.Translation;
import org.quadrat.tabular.input.ZipFolder;

/** The first party in each of the roles that we have a field for. */
final class LoadedPeople {
    private final Map<String, String> people = new HashMap<>();
    private final Map<String, String> organizations = new HashMap<>();
    private final Map<String, String> byRole = new HashMap<>();

    LoadedPeople(LoaderReader tables, Translation translation) throws IOException {
        ZipFolder zip = translation.zip();
        tables.forEach(LoaderTable.PARTIES, party -> {
            String code = zip.hold(party.get("user_py_code"));
            String name = party.get("given_name") + " " + party.get("middle_name") + " " + party.get("surname");
            people.put(code, zip.hold(StringUtils.normalizeSpace(name)));
            organizations.put(code, zip.hold(party.get("organization_name")));
        });
        Set<String> kept = Set.of(
                "Project " + PartyRows.CONTACT,
                "Project " + PartyRows.PRINCIPAL_INVESTIGATOR,
                "Observation " + PartyRows.PLOT_AUTHOR);
        tables.forEach(LoaderTable.CONTRIBUTORS, row -> {
            String role = row.get("contributor_type") + " " + row.get("vb_ar_code");
            String name = (role.endsWith(PartyRows.CONTACT) ? organizations : people)
                    .getOrDefault(row.get("user_py_code"), "");
            if (!kept.contains(role)
                    || name.isEmpty()
                    || byRole.putIfAbsent(zip.hold(role + " " + row.get("record_identifier")), name) != null) {
                translation
                        .losses()
                        .count(
                                "Contributors were left out, but for a project's contact and investigator and a plot's author.");
            }
        });
    }

    /** Empty if there is none. */
    String inRole(String contributorType, String record, String role) {
        return byRole.getOrDefault(contributorType + " " + role + " " + record, "");
    }
}
