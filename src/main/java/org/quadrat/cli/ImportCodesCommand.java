package org.quadrat.cli;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.nio.file.Path;
import org.quadrat.taxonomy.edition.CodeSystems;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Dependent
@Command(name = "import-codes", description = "Loads another system's codes for plants, in place of those that it had.")
class ImportCodesCommand implements Runnable {
    @Inject
    CodeSystems systems;

    @Spec
    CommandSpec spec;

    @Parameters(index = "0", paramLabel = "SYSTEM", description = "What to call it, such as 'USDA PLANTS'.")
    String system;

    @Parameters(index = "1", paramLabel = "FILE", description = "Two columns: a code, and its scientific name.")
    Path file;

    @Override
    public void run() {
        spec.commandLine()
                .getOut()
                .println(systems.load(system, file, String.valueOf(file.getFileName()))
                        .summary());
    }
}
