package org.quadrat.web.checklist;

import java.util.List;
import org.quadrat.taxonomy.edition.ChecklistChanges;
import org.quadrat.taxonomy.edition.NameChange;

/** An edition's changes of one kind, as the preview introduces them. */
public record ChangeGroup(String label, String meaning, List<NameChange> changes) {
    /** Those that change what records mean come first. */
    static List<ChangeGroup> of(ChecklistChanges all) {
        return List.of(
                new ChangeGroup(
                        "moved",
                        "These get another accepted name, and their records with them.",
                        all.of(NameChange.Kind.MOVED)),
                new ChangeGroup(
                        "kept",
                        "The edition drops these, but they are in use. They stay, flagged for a reviewer.",
                        all.of(NameChange.Kind.KEPT)),
                new ChangeGroup(
                        "removed",
                        "The edition drops these, and no record uses them.",
                        all.of(NameChange.Kind.REMOVED)),
                new ChangeGroup("added", "These are new.", all.of(NameChange.Kind.ADDED)),
                new ChangeGroup(
                        "recoded",
                        "These get another code. Records follow the name, and old links still resolve.",
                        all.of(NameChange.Kind.RECODED)),
                new ChangeGroup(
                        "revised",
                        "These get another author, status or classification.",
                        all.of(NameChange.Kind.REVISED)));
    }

    public long records() {
        return changes.stream().mapToLong(NameChange::records).sum();
    }
}
