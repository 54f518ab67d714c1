package org.quadrat.taxonomy.edition;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.io.function.Uncheck;
import org.hibernate.annotations.Generated;
import org.quadrat.tabular.file.ScratchFolder;

/** An edition between its upload and its confirmation. Each reviewer has at most one, and sees no other. */
@Entity
@Table(schema = "quadrat")
public class ChecklistUpload extends PanacheEntityBase {
    @Id
    String accountId;

    /** Tells it from the reviewer's earlier uploads. */
    @Generated
    long uploadId;

    String fileName;
    byte[] content;

    /** The name of the viewer's, without fetching the file. */
    static Optional<String> waitingName() {
        return find("SELECT fileName FROM ChecklistUpload")
                .project(String.class)
                .firstResultOptional();
    }

    /** Does the work on a temporary copy. */
    <T> T asFile(Function<Path, T> work) {
        try (ScratchFolder scratch = new ScratchFolder()) {
            return work.apply(Uncheck.get(() -> Files.write(scratch.file("edition"), content)));
        }
    }
}
