package org.quadrat.cli;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.io.IOException;
import org.quadrat.catalog.Counts;
import org.quadrat.demo.Demo;
import org.quadrat.demo.DemoAccounts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Dependent
@Command(name = "demo", description = "Loads or removes the invented demonstration data.")
class DemoCommand {
    @Inject
    DemoAccounts accounts;

    @Inject
    Demo demo;

    @Spec
    CommandSpec spec;

    @Command(description = "Loads invented projects, and a starter checklist if the archive has none.")
    void load() throws IOException {
        spec.commandLine().getOut().println("Loaded " + Counts.of(demo.load(), "invented visit") + ".");
    }

    @Command(description = "Removes the invented projects and submissions. The checklist and accounts stay.")
    void remove() {
        spec.commandLine().getOut().println("Removed " + Counts.of(demo.remove(), "invented project") + ".");
    }

    @Command(description = "Gives the demo accounts their organizations.")
    void accounts() {
        accounts.enrol();
        spec.commandLine().getOut().println("Enrolled the demo accounts.");
    }
}
