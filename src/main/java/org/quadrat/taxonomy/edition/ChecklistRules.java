package org.quadrat.taxonomy.edition;

import static org.quadrat.taxonomy.edition.ChecklistColumn.CLASSIFICATION;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_ACCEPTED;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_CATEGORY;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_CODE;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_FAMILY;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_NAME;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_NATIVE;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_NON_NATIVE;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_STATUS;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.quadrat.tabular.value.Booleans;
import org.quadrat.tabular.value.Parsed;

/** What makes a list of entries a checklist. */
final class ChecklistRules {
    private final ChecklistTerms terms;
    private final Map<String, ChecklistEntry> byName = new HashMap<>();
    private final Map<String, ChecklistEntry> byCode = new HashMap<>();
    private final Map<String, ChecklistEntry> firstOfGenus = new HashMap<>();
    private final List<ChecklistProblem> problems = new ArrayList<>();

    private ChecklistRules(ChecklistTerms terms) {
        this.terms = terms;
    }

    /** The entries with their terms respelt. Where two disagree, the later is the one at fault. */
    static List<ChecklistEntry> check(List<ChecklistEntry> written, ChecklistTerms terms) {
        List<ChecklistEntry> entries = written.stream().map(terms::respell).toList();
        ChecklistRules rules = new ChecklistRules(terms);
        entries.forEach(rules::checkCells);
        entries.stream().filter(it -> !it.name().isEmpty()).forEach(rules::checkPlace);
        ChecklistRefused.ifAny(rules.problems);
        return entries;
    }

    private void checkCells(ChecklistEntry entry) {
        entry.cells().forEach((column, value) -> {
            if (value.length() > column.maxLength()) {
                refuse(entry, column, "Shorten it to at most %d characters.".formatted(column.maxLength()));
            } else if (value.chars().anyMatch(it -> Character.isISOControl(it) && !Character.isWhitespace(it))) {
                refuse(entry, column, "It holds a control character. Type it again.");
            }
        });
        require(entry, List.of(TAXON_NAME, TAXON_STATUS), "Every name needs this. Fill it in.");
        if (entry.isAccepted()) {
            require(entry, CLASSIFICATION, "An accepted name needs this. Fill it in.");
        }
        for (ChecklistColumn column : List.of(TAXON_NATIVE, TAXON_NON_NATIVE)) {
            if (!entry.get(column).isEmpty() && !(Booleans.parse(entry.get(column)) instanceof Parsed.Value)) {
                refuse(entry, column, "Write TRUE or FALSE, or leave it blank.");
            }
        }
        requireUnique(entry, TAXON_NAME, byName, "%s is already listed. List each name once.");
        requireUnique(entry, TAXON_CODE, byCode, "%s has this code. Give another, or leave it blank.");
    }

    private void checkPlace(ChecklistEntry entry) {
        if (!entry.get(TAXON_STATUS).isEmpty() && terms.hasAcceptedStatus(entry) != entry.isAccepted()) {
            refuse(
                    entry,
                    TAXON_STATUS,
                    entry.isAccepted()
                            ? "A name with this status points to another. Give its accepted name, or change the status."
                            : "A name with this status is its own accepted name, but this one points to %s. Change one."
                                    .formatted(entry.acceptedName()));
        }
        if (entry.isAccepted()) {
            checkGenus(entry);
        } else {
            checkSynonym(entry);
        }
    }

    private void checkSynonym(ChecklistEntry entry) {
        ChecklistEntry target = byName.get(entry.acceptedName());
        if (target == null) {
            refuse(entry, TAXON_ACCEPTED, "This name is not listed. Correct it, or add it as an accepted name.");
            return;
        }
        if (target.isAccepted()) {
            return;
        }
        ChecklistEntry next = byName.get(target.acceptedName());
        String onward = next == null ? target.acceptedName() : next.cited();
        String message = target.acceptedName().equals(entry.name())
                ? "%s points back to %s, which makes a cycle. Make one of them accepted."
                : "%s is itself a synonym of %s, which makes a chain. Point to an accepted name.";
        refuse(entry, TAXON_ACCEPTED, message.formatted(target.cited(), onward));
    }

    private void checkGenus(ChecklistEntry entry) {
        String genus = entry.genus();
        ChecklistEntry own = byName.get(genus);
        boolean isFirst = !firstOfGenus.containsKey(genus);
        ChecklistEntry model = firstOfGenus.computeIfAbsent(genus, it -> own != null && own.isAccepted() ? own : entry);
        if (own == null && isFirst) {
            refuse(entry, TAXON_NAME, "Its genus, %s, is not listed. Add the genus as a name.".formatted(genus));
        }
        for (ChecklistColumn column : List.of(TAXON_FAMILY, TAXON_CATEGORY)) {
            String expected = model.get(column);
            if (!entry.get(column).isEmpty()
                    && !expected.isEmpty()
                    && !entry.get(column).equals(expected)) {
                String message = "%s has %s, and a genus has only one. Make them agree.";
                refuse(entry, column, message.formatted(model.cited(), expected));
            }
        }
    }

    private void require(ChecklistEntry entry, List<ChecklistColumn> columns, String message) {
        columns.stream().filter(it -> entry.get(it).isEmpty()).forEach(it -> refuse(entry, it, message));
    }

    private void requireUnique(
            ChecklistEntry entry, ChecklistColumn column, Map<String, ChecklistEntry> seen, String message) {
        ChecklistEntry earlier = entry.get(column).isEmpty() ? null : seen.putIfAbsent(entry.get(column), entry);
        if (earlier != null) {
            refuse(entry, column, message.formatted(earlier.cited()));
        }
    }

    private void refuse(ChecklistEntry entry, ChecklistColumn column, String message) {
        problems.add(entry.problem(column, message));
    }
}
