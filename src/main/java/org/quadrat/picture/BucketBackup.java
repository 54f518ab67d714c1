package org.quadrat.picture;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.quadrat.database.Database;
import org.quadrat.refusal.InvalidInput;

/** The files that a dump of the database lacks, because they are in the bucket. For the operator. */
@ApplicationScoped
public class BucketBackup {
    private final Database database;
    private final PictureStore store;

    BucketBackup(Database database, PictureStore store) {
        this.database = database;
        this.store = store;
    }

    /**
     * Call it after the dump. It saves every file, since one that the dump has in the bucket may have come back into
     * the database meanwhile. Returns their number.
     */
    public int save(Path folder) throws IOException {
        List<String> names = namesWhere("unused_since IS NULL");
        Files.createDirectories(folder);
        for (String name : names) {
            try (OutputStream out = Files.newOutputStream(folder.resolve(name))) {
                store.copyTo(name, out);
            }
        }
        return names.size();
    }

    /** Puts the bucket's files back into the database, so that a restored archive needs no bucket. Returns their number. */
    public int restore(Path folder) {
        List<String> names = namesWhere("in_bucket AND unused_since IS NULL");
        for (String name : names) {
            Path file = folder.resolve(name);
            if (file.toFile().length() == 0) {
                throw new InvalidInput(folder + " lacks the picture file " + name + ".");
            }
            store.store(name, () -> Files.newInputStream(file));
        }
        return names.size();
    }

    private List<String> namesWhere(String condition) {
        return database.call(handle -> handle.select("SELECT file_name FROM quadrat.picture_file WHERE " + condition)
                .mapTo(String.class)
                .list());
    }
}
