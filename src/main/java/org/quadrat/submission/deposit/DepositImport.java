package org.quadrat.submission.deposit;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.quadrat.catalog.Table;
import org.quadrat.database.Database;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.submission.check.Report;
import org.quadrat.submission.draft.Draft;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.publish.OperatorImport;
import org.quadrat.submission.reading.Dataset;
import org.quadrat.submission.reading.DatasetReader;
import org.quadrat.tabular.file.ScratchFolder;
import org.quadrat.taxonomy.Checklists;
import org.quadrat.taxonomy.edition.ChecklistImport;

/** Loads a deposit for the operator. Each project is stored whole or not at all, so a second run takes up what is left. */
@ApplicationScoped
public class DepositImport {
    /** Is told of each step as it ends. */
    public interface Listener {
        void say(String line);

        void found(Report report);
    }

    /** @param complete whether every row is in the archive, or would be */
    public record Tally(Map<Table, Integer> stored, List<String> refused, boolean complete) {}

    private final DatasetReader reader;
    private final OperatorImport importer;
    private final Checklists checklists;
    private final ChecklistImport editions;
    private final Definitions definitions;
    private final Database database;

    DepositImport(
            DatasetReader reader,
            OperatorImport importer,
            Checklists checklists,
            ChecklistImport editions,
            Definitions definitions,
            Database database) {
        this.reader = reader;
        this.importer = importer;
        this.checklists = checklists;
        this.editions = editions;
        this.definitions = definitions;
        this.database = database;
    }

    public Tally load(DepositFolder folder, OperatorImport.Options options, Listener listener) {
        loadReferenceLists(folder, listener);
        return withDraft(
                folder,
                listener,
                (draft, scratch) -> loadProjects(new ProjectSplit(draft, scratch), options, listener));
    }

    /** Publishes all the projects together, since some may need the sites of others, and rolls that back. */
    public Tally rehearse(DepositFolder folder, OperatorImport.Options options, Listener listener) {
        if (checklists.current().taxa().isEmpty()) {
            throw new InvalidInput(
                    "A dry run needs the checklist. Load it first: import-checklist " + folder.checklist());
        }
        return withDraft(folder, listener, (draft, scratch) -> {
            Report report = importer.rehearse(draft, options).report();
            listener.found(report);
            return new Tally(report.hasErrors() ? Map.of() : report.rows(), List.of(), !report.hasErrors());
        });
    }

    /** What reviewers have made of the lists since is never overwritten. */
    private void loadReferenceLists(DepositFolder folder, Listener listener) {
        boolean hasChecklist = !checklists.current().taxa().isEmpty();
        if (hasChecklist && !publishedCodes().isEmpty()) {
            listener.say("The archive is not empty, so its checklist and definitions stay as they are.");
            return;
        }
        database.run(handle -> {
            if (hasChecklist) {
                listener.say("The archive has a checklist, which stays as it is.");
            } else {
                listener.say("Checklist: "
                        + editions.apply(folder.checklist(), "taxonomy.csv").summary() + ".");
            }
            definitions.loadSourceCitations(folder.checklist());
            folder.dictionary().map(definitions::loadDictionary).ifPresent(listener::say);
        });
    }

    private Tally withDraft(DepositFolder folder, Listener listener, BiFunction<Draft, ScratchFolder, Tally> work) {
        if (!folder.unread().isEmpty()) {
            listener.say("Not read: " + String.join(", ", folder.unread()) + ".");
        }
        try (ScratchFolder scratch = new ScratchFolder();
                Dataset dataset = reader.read(folder.linkTables(scratch))) {
            return work.apply(dataset.draft(), scratch);
        }
    }

    private Tally loadProjects(ProjectSplit split, OperatorImport.Options options, Listener listener) {
        split.general().forEach(finding -> listener.say(finding.severity().code() + ": " + finding.describe()));
        Map<String, Set<String>> revisits = split.revisits();
        if (split.general().stream().anyMatch(Finding::isError)) {
            listener.say("Any project may have rows in a file that cannot be read, so none is stored.");
            return new Tally(Map.of(), List.copyOf(revisits.keySet()), false);
        }
        Set<String> published = options.replace() ? Set.of() : publishedCodes();
        Map<Table, Integer> stored = new EnumMap<>(Table.class);
        Set<String> refused = new LinkedHashSet<>();
        int done = 0;
        for (List<String> group : LoadingOrder.of(revisits)) {
            done += group.size();
            listener.say(String.format(Locale.ROOT, "[%d/%d] %s", done, revisits.size(), String.join(" with ", group)));
            List<String> fresh =
                    group.stream().filter(code -> !published.contains(code)).toList();
            if (fresh.size() < group.size()) {
                listener.say("  Already in the archive, and left as it is. --replace would replace it.");
            }
            if (fresh.isEmpty()) {
                continue;
            }
            Report report = importer.publish(split.draftOf(fresh), options).report();
            listener.found(report);
            if (report.hasErrors()) {
                fresh.stream()
                        .flatMap(code -> revisits.getOrDefault(code, Set.of()).stream())
                        .filter(refused::contains)
                        .forEach(host -> listener.say("  It visits sites of " + host + ", which was refused."));
                refused.addAll(fresh);
            } else {
                report.rows().forEach((table, rows) -> stored.merge(table, rows, Integer::sum));
            }
        }
        Draft orphans = split.draftOf(List.of(ProjectSplit.NO_PROJECT));
        if (!orphans.sheets().isEmpty()) {
            listener.say("Rows that belong to no project, and are not stored:");
            listener.found(importer.validate(orphans, options));
        }
        return new Tally(
                stored,
                List.copyOf(refused),
                refused.isEmpty() && orphans.sheets().isEmpty());
    }

    private Set<String> publishedCodes() {
        return database.call(handle -> handle.select("SELECT project_code FROM project")
                .mapTo(String.class)
                .set());
    }
}
