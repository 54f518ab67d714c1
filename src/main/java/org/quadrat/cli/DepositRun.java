package org.quadrat.cli;

import jakarta.enterprise.context.Dependent;
import java.util.function.Consumer;
import org.quadrat.submission.check.Report;
import org.quadrat.submission.deposit.DepositFolder;
import org.quadrat.submission.deposit.DepositImport;
import org.quadrat.submission.publish.OperatorImport;

/** Runs {@code import --legacy} on a deposit, and prints its progress. */
@Dependent
class DepositRun {
    private final DepositImport deposits;
    private final OperatorImport importer;

    DepositRun(DepositImport deposits, OperatorImport importer) {
        this.deposits = deposits;
        this.importer = importer;
    }

    /** Returns the exit status. */
    int run(
            DepositFolder folder,
            OperatorImport.Options options,
            boolean dryRun,
            FindingsText text,
            Consumer<Report> published) {
        DepositImport.Listener listener = new DepositImport.Listener() {
            @Override
            public void say(String line) {
                text.out().println(FindingsText.printable(line));
            }

            @Override
            public void found(Report report) {
                text.print(report);
                if (!dryRun && !report.hasErrors()) {
                    published.accept(report);
                }
            }
        };
        DepositImport.Tally tally =
                dryRun ? deposits.rehearse(folder, options, listener) : deposits.load(folder, options, listener);
        if (!dryRun && !tally.stored().isEmpty()) {
            importer.refreshStatistics();
        }
        listener.say((dryRun ? "Dry run, so nothing was stored. It would publish " : "Published ")
                + FindingsText.describe(tally.stored()) + ".");
        if (!tally.refused().isEmpty()) {
            listener.say(
                    "Refused for errors: " + String.join(", ", tally.refused()) + ". Mend them and run this again.");
        }
        return tally.complete() ? 0 : 1;
    }
}
