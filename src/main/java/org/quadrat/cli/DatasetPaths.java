package org.quadrat.cli;

import java.nio.file.Path;
import java.util.List;
import org.quadrat.submission.publish.OperatorImport;
import org.quadrat.submission.reading.Datasets;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that {@code import} and {@code validate} share. */
final class DatasetPaths {
    @Parameters(
            paramLabel = "PATH",
            arity = "1..*",
            description = "A dataset (folder, zip or workbook), or a folder of datasets.")
    List<Path> paths;

    @Option(
            names = "--replace",
            description = "Replace a project that is already published, keeping its former rows as a revision.")
    boolean replace;

    @Option(
            names = "--legacy",
            description = "For AKVEG's public deposit: add unknown terms, and only warn of wrong totals.")
    boolean legacy;

    List<Path> datasets() {
        return paths.stream().flatMap(path -> Datasets.under(path).stream()).toList();
    }

    OperatorImport.Options options() {
        return new OperatorImport.Options(replace, legacy, false);
    }
}
