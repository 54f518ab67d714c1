package org.quadrat.exchange.vegbank;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.quadrat.archive.project.ProjectCredits;
import org.quadrat.catalog.ProjectRole;
import org.quadrat.catalog.Table;
import org.quadrat.exchange.intake.SourceRow;
import org.quadrat.exchange.intake.Translation;
import org.quadrat.tabular.input.ZipFolder;

/** The people of each project, and the first party in each of the roles that a project or visit has a field for. */
final class LoadedPeople {
    private static final ProjectCredits.Person NOBODY = new ProjectCredits.Person("", "", "", "");
    private static final Set<String> WITH_A_FIELD = Set.of(
            "Project " + PartyRows.CONTACT,
            "Project " + PartyRows.PRINCIPAL_INVESTIGATOR,
            "Observation " + PartyRows.PLOT_AUTHOR);

    private final Map<String, ProjectCredits.Person> parties = new HashMap<>();
    private final Map<String, String> byRole = new HashMap<>();
    private final Set<String> credited = new HashSet<>();
    private final Set<String> used = new HashSet<>();
    private final Translation translation;
    private final ZipFolder zip;

    LoadedPeople(LoaderReader tables, Translation translation) {
        this.translation = translation;
        this.zip = translation.zip();
        tables.forEach(LoaderTable.PARTIES, party -> {
            String name = party.take("given_name") + " " + party.take("middle_name") + " " + party.take("surname");
            parties.put(
                    zip.hold(party.take("user_py_code")),
                    new ProjectCredits.Person(
                            zip.hold(StringUtils.normalizeSpace(name)),
                            "",
                            zip.hold(party.take("orcid")),
                            zip.hold(party.take("organization_name"))));
        });
        tables.forEach(LoaderTable.CONTRIBUTORS, this::contributor);
    }

    private void contributor(SourceRow row) {
        String type = row.take("contributor_type");
        String role = row.take("vb_ar_code");
        String record = row.take("record_identifier");
        ProjectCredits.Person party = parties.getOrDefault(row.take("user_py_code"), NOBODY);
        String name = role.equals(PartyRows.CONTACT) ? party.affiliation() : party.name();
        boolean fillsField = WITH_A_FIELD.contains(type + " " + role)
                && !name.isEmpty()
                && byRole.putIfAbsent(zip.hold(type + " " + role + " " + record), name) == null;
        boolean saysMore = !fillsField || !(party.orcid() + party.affiliation()).isEmpty();
        if (type.equals("Project") && !party.name().isEmpty() && saysMore) {
            credit(record, party, role);
        } else if (!fillsField) {
            translation.losses().count("Contributors were left out, but for a project's people and a plot's author.");
        }
    }

    private void credit(String project, ProjectCredits.Person person, String code) {
        ProjectRole role = Stream.of(ProjectRole.values())
                .filter(ours -> code.equals(PartyRows.ROLES.get(ours)))
                .findFirst()
                .orElse(ProjectRole.OTHER);
        if (role == ProjectRole.OTHER) {
            translation.losses().name("These roles of a project's people were kept as “other”", code);
        }
        used.addAll(List.of(person.name(), person.affiliation()));
        if (credited.add(zip.hold(project + " " + role + " " + person.name()))) {
            translation.ofProject(
                    Table.PROJECT_PERSON,
                    Map.of(
                            "project_code", project,
                            "person", person.name(),
                            "role", role.written(),
                            "orcid", person.orcid(),
                            "affiliation", person.affiliation()));
        }
    }

    /** Empty if there is none. */
    String inRole(String contributorType, String record, String role) {
        String name = byRole.getOrDefault(contributorType + " " + role + " " + record, "");
        used.add(name);
        return name;
    }

    void noteTheRest() {
        Stream.concat(
                        parties.values().stream().map(ProjectCredits.Person::name),
                        parties.values().stream().map(ProjectCredits.Person::affiliation))
                .filter(name -> !name.isEmpty() && !used.contains(name))
                .forEach(name -> translation.losses().name("These people and organizations were not kept", name));
    }
}
