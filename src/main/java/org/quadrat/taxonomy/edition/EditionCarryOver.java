package org.quadrat.taxonomy.edition;

import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_ACCEPTED;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_CATEGORY;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_CODE;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_FAMILY;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.Taxon;

/** What a new edition takes over from the checklist that it replaces. */
final class EditionCarryOver {
    private final Checklist before;
    private final Map<String, ChecklistEntry> entries = new LinkedHashMap<>();
    private final Map<String, ChecklistEntry> memberOfGenus = new HashMap<>();
    private final Set<String> codes = new HashSet<>();

    private EditionCarryOver(Checklist before) {
        this.before = before;
    }

    /** Takes checked entries, and adds the names that are in use but not among them. */
    static Checklist of(Checklist before, List<ChecklistEntry> edition, NameUsage usage) {
        EditionCarryOver succession = new EditionCarryOver(before);
        edition.forEach(succession::adopt);
        before.taxa().stream().filter(it -> usage.inUse().contains(it.code())).forEach(succession::keep);
        return TaxonCodes.complete(List.copyOf(succession.entries.values()), before);
    }

    /** A file with no column for links, say, has nothing to say about them, so those already known stay. */
    private void adopt(ChecklistEntry entry) {
        Map<ChecklistColumn, String> cells = new EnumMap<>(ChecklistColumn.class);
        before.named(entry.name())
                .ifPresent(known -> cells.putAll(ChecklistEntry.of(known).cells()));
        cells.remove(TAXON_CODE);
        cells.putAll(entry.cells());
        entries.put(entry.name(), new ChecklistEntry(entry.row(), cells, false));
        codes.add(entry.get(TAXON_CODE));
        if (entry.isAccepted()) {
            memberOfGenus.putIfAbsent(entry.genus(), entry);
        }
    }

    /** A kept name brings what it cannot stand without: its accepted name, and that name's genus. */
    private void keep(Taxon taxon) {
        if (entries.containsKey(taxon.name())) {
            return;
        }
        ChecklistEntry entry = ChecklistEntry.of(taxon).flagged(true);
        if (codes.contains(taxon.code())) {
            entry = entry.with(TAXON_CODE, "");
        }
        ChecklistEntry accepted = entries.get(taxon.acceptedName());
        ChecklistEntry relative = memberOfGenus.get(taxon.genus());
        if (accepted != null) {
            entry = entry.with(TAXON_ACCEPTED, accepted.acceptedName());
        } else if (relative != null) {
            entry = entry.with(TAXON_FAMILY, relative.get(TAXON_FAMILY))
                    .with(TAXON_CATEGORY, relative.get(TAXON_CATEGORY));
        }
        entries.put(taxon.name(), entry);
        before.named(taxon.isAccepted() ? taxon.genus() : taxon.acceptedName()).ifPresent(this::keep);
    }
}
