package org.quadrat.cli;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import org.quadrat.catalog.Counts;
import org.quadrat.picture.BucketBackup;
import org.quadrat.picture.PictureUpkeep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Dependent
@Command(name = "pictures", description = "Looks after the files of photos.")
class PicturesCommand {
    @Inject
    BucketBackup backup;

    @Inject
    PictureUpkeep upkeep;

    @Spec
    CommandSpec spec;

    @Command(description = "Removes the files that nothing refers to, and moves the rest to S3 storage if it is set.")
    void tidy() {
        upkeep.run();
        spec.commandLine().getOut().println("Tidied the picture files.");
    }

    @Command(description = "Copies the files to a folder. With S3 storage, a dump of the database needs this after it.")
    void save(@Parameters(paramLabel = "FOLDER") Path folder) throws IOException {
        spec.commandLine().getOut().println("Saved " + Counts.of(backup.save(folder), "picture file") + ".");
    }

    @Command(description = "Puts the files that were in S3 storage into the database, from a folder that save wrote.")
    void load(@Parameters(paramLabel = "FOLDER") Path folder) {
        spec.commandLine().getOut().println("Loaded " + Counts.of(backup.restore(folder), "picture file") + ".");
    }
}
