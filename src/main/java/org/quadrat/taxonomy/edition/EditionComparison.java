package org.quadrat.taxonomy.edition;

import static java.util.stream.Collectors.joining;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_ACCEPTED;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_AUTHOR;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_CODE;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_NAME;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_STATUS;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.Taxon;

/** Compares two checklists name by name. */
final class EditionComparison {
    private static final List<ChecklistColumn> OF_A_NAME = List.of(TAXON_AUTHOR, TAXON_STATUS);
    private static final Set<ChecklistColumn> OF_A_TAXON =
            EnumSet.complementOf(EnumSet.of(TAXON_CODE, TAXON_NAME, TAXON_ACCEPTED, TAXON_AUTHOR, TAXON_STATUS));

    private final Checklist before;
    private final NameUsage usage;
    private final List<NameChange> changes = new ArrayList<>();

    private EditionComparison(Checklist before, NameUsage usage) {
        this.before = before;
        this.usage = usage;
    }

    static ChecklistChanges between(Checklist before, Checklist after, NameUsage usage, List<String> notes) {
        EditionComparison comparison = new EditionComparison(before, usage);
        after.taxa().forEach(comparison::compare);
        before.taxa().stream()
                .filter(it -> after.named(it.name()).isEmpty())
                .forEach(it -> comparison.note(NameChange.Kind.REMOVED, it, "was " + standing(it), 0));
        List<NameChange> ordered = comparison.changes.stream()
                .sorted(Comparator.comparing(NameChange::kind).thenComparingLong(it -> -it.records()))
                .toList();
        return new ChecklistChanges(after.taxa().size(), ordered, notes);
    }

    /** The cells that differ, in words. Empty when none does. */
    static String differences(Taxon old, Taxon now, Collection<ChecklistColumn> columns) {
        if (old.equals(now)) {
            return "";
        }
        ChecklistEntry was = ChecklistEntry.of(old);
        ChecklistEntry is = ChecklistEntry.of(now);
        return columns.stream()
                .filter(it -> !was.get(it).equals(is.get(it)))
                .map(it -> "%s from “%s” to “%s”".formatted(it.heading(), was.get(it), is.get(it)))
                .collect(joining("; "));
    }

    static String standing(Taxon taxon) {
        String link = taxon.isMisapplied() ? " to " : " of ";
        return taxon.isAccepted() ? taxon.status() : taxon.status() + link + taxon.acceptedName();
    }

    private void compare(Taxon now) {
        Taxon old = before.named(now.name()).orElse(null);
        if (old == null) {
            note(NameChange.Kind.ADDED, now, standing(now), 0);
            return;
        }
        long records = usage.recordsOf(old);
        if (now.keptInUse()) {
            boolean itself = usage.inUse().contains(old.code());
            note(NameChange.Kind.KEPT, now, itself ? "in use" : "needed by a name in use", records);
        }
        if (!old.code().equals(now.code())) {
            note(NameChange.Kind.RECODED, now, "from " + old.code() + " to " + now.code(), records);
        }
        boolean moved = !old.acceptedName().equals(now.acceptedName());
        if (moved) {
            note(NameChange.Kind.MOVED, now, "from " + standing(old) + " to " + standing(now), records);
        }
        String ofName = differences(old, now, moved ? List.of(TAXON_AUTHOR) : OF_A_NAME);
        String ofTaxon = old.isAccepted() && now.isAccepted() ? differences(old, now, OF_A_TAXON) : "";
        if (!ofTaxon.isEmpty()) {
            records += before.synonyms(old).stream().mapToLong(usage::recordsOf).sum();
        }
        String revised = Stream.of(ofName, ofTaxon).filter(it -> !it.isEmpty()).collect(joining("; "));
        if (!revised.isEmpty()) {
            note(NameChange.Kind.REVISED, now, revised, records);
        }
    }

    private void note(NameChange.Kind kind, Taxon taxon, String detail, long records) {
        changes.add(new NameChange(kind, taxon.name(), detail, records));
    }
}
