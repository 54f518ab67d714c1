package org.quadrat.cli;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.quadrat.archive.privacy.FreeTexts;
import org.quadrat.archive.privacy.SensitiveTaxa;
import org.quadrat.taxonomy.edition.ChecklistChanges;
import org.quadrat.taxonomy.edition.ChecklistImport;
import org.quadrat.taxonomy.edition.NameChange;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Dependent
@Command(name = "import-checklist", description = "Loads the checklist, or a new edition of it.")
class ImportChecklistCommand implements Runnable {
    @Inject
    ChecklistImport checklist;

    @Inject
    SensitiveTaxa sensitive;

    @Inject
    FreeTexts texts;

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The checklist, with one row for each name.")
    Path file;

    @Option(names = "--dry-run", description = "Show what would change, and store nothing.")
    boolean dryRun;

    @Override
    public void run() {
        PrintWriter out = spec.commandLine().getOut();
        spec.commandLine().getErr().println("Reading " + file);
        String name = String.valueOf(file.getFileName());
        Set<SensitiveTaxa.MarkedSite> before = sensitive.markedSites();
        ChecklistChanges changes = dryRun ? checklist.preview(file, name) : checklist.apply(file, name);
        for (NameChange change : changes.changes()) {
            if (change.records() > 0
                    && change.kind() != NameChange.Kind.REVISED
                    && change.kind() != NameChange.Kind.RECODED) {
                out.printf("  %s: %s (%,d records)%n", change.name(), change.detail(), change.records());
            }
        }
        changes.notes().forEach(note -> out.println("  " + note));
        out.println(changes.summary() + (dryRun ? ". Dry run: nothing was stored." : "."));
        List<String> marks = sensitive.marksWithSitesBeyond(before);
        if (!marks.isEmpty()) {
            PublicText.print(texts.withTaxa(marks), out);
        }
    }
}
