package org.quadrat.exchange.vegbank;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.quadrat.exchange.intake.Losses;
import org.quadrat.exchange.intake.Translation;
import org.quadrat.tabular.input.ZipFolder;

/** The first party in each of the roles that we have a field for. */
final class LoadedPeople {
    private final Map<String, String> people = new HashMap<>();
    private final Map<String, String> organizations = new HashMap<>();
    private final Map<String, String> byRole = new HashMap<>();
    private final Set<String> used = new HashSet<>();
    private final Losses losses;

    LoadedPeople(LoaderReader tables, Translation translation) {
        losses = translation.losses();
        ZipFolder zip = translation.zip();
        tables.forEach(LoaderTable.PARTIES, party -> {
            String code = zip.hold(party.take("user_py_code"));
            String name = party.take("given_name") + " " + party.take("middle_name") + " " + party.take("surname");
            people.put(code, zip.hold(StringUtils.normalizeSpace(name)));
            organizations.put(code, zip.hold(party.take("organization_name")));
        });
        Set<String> kept = Set.of(
                "Project " + PartyRows.CONTACT,
                "Project " + PartyRows.PRINCIPAL_INVESTIGATOR,
                "Observation " + PartyRows.PLOT_AUTHOR);
        tables.forEach(LoaderTable.CONTRIBUTORS, row -> {
            String role = row.take("contributor_type") + " " + row.take("vb_ar_code");
            String name = (role.endsWith(PartyRows.CONTACT) ? organizations : people)
                    .getOrDefault(row.take("user_py_code"), "");
            if (!kept.contains(role)
                    || name.isEmpty()
                    || byRole.putIfAbsent(zip.hold(role + " " + row.take("record_identifier")), name) != null) {
                translation
                        .losses()
                        .count(
                                "Contributors were left out, but for a project's contact and investigator and a plot's author.");
            }
        });
    }

    /** Empty if there is none. */
    String inRole(String contributorType, String record, String role) {
        String name = byRole.getOrDefault(contributorType + " " + role + " " + record, "");
        used.add(name);
        return name;
    }

    void noteTheRest() {
        Stream.concat(people.values().stream(), organizations.values().stream())
                .filter(name -> !name.isEmpty() && !used.contains(name))
                .forEach(name -> losses.name("These people and organizations were not kept", name));
    }
}
