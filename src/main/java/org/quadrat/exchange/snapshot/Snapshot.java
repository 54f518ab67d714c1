package org.quadrat.exchange.snapshot;

import com.fasterxml.jackson.core.type.TypeReference;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.hibernate.annotations.DynamicUpdate;
import org.hibernate.annotations.Generated;
import org.jspecify.annotations.Nullable;
import org.quadrat.database.StoredJson;
import org.quadrat.exchange.Portal;
import org.quadrat.exchange.extract.Credit;
import org.quadrat.refusal.Conflict;
import org.quadrat.tabular.output.ZipOutput;

/** A frozen selection. Once it is withdrawn, it shows only what a citation of it holds. */
@Entity
@Table(schema = "quadrat")
@DynamicUpdate // The database lets nothing be written again but the withdrawal.
public class Snapshot extends PanacheEntityBase {
    public record Withdrawal(Instant at, String notice) {}

    @Id
    String snapshotId;

    String accountId;

    @Generated
    Instant createdAt;

    String title;
    String authors;
    String description;
    String selection;
    String summary;
    String checklist;
    int visits;
    int sites;
    long bytes;
    String sha256;

    // As JSON.
    String files;
    String projects;

    private @Nullable Instant withdrawnAt;
    private @Nullable String withdrawalNotice;

    public String id() {
        return snapshotId;
    }

    public Instant createdAt() {
        return createdAt;
    }

    public Caption caption() {
        return new Caption(title, authors, isWithdrawn() ? "" : description);
    }

    /** As a query string. */
    public String selection() {
        return isWithdrawn() ? "" : selection;
    }

    public String summary() {
        return isWithdrawn() ? "" : summary;
    }

    public String checklist() {
        return checklist;
    }

    public int visits() {
        return visits;
    }

    public int sites() {
        return sites;
    }

    public long bytes() {
        return bytes;
    }

    /** Of the bundle. */
    public String sha256() {
        return sha256;
    }

    public List<ZipOutput.Member> files() {
        return isWithdrawn() ? List.of() : StoredJson.read(files, new TypeReference<List<ZipOutput.Member>>() {});
    }

    public List<Credit> projects() {
        return isWithdrawn() ? List.of() : StoredJson.read(projects, new TypeReference<List<Credit>>() {});
    }

    public @Nullable Withdrawal withdrawal() {
        return withdrawnAt == null || withdrawalNotice == null ? null : new Withdrawal(withdrawnAt, withdrawalNotice);
    }

    void withdraw(String notice) {
        if (isWithdrawn()) {
            throw new Conflict("This snapshot has already been withdrawn.");
        }
        withdrawnAt = Instant.now();
        withdrawalNotice = notice;
    }

    public LocalDate day() {
        return LocalDate.ofInstant(createdAt, ZoneOffset.UTC);
    }

    public String path() {
        return "/snapshots/" + snapshotId;
    }

    public String fileName() {
        return "quadrat-" + snapshotId + ".zip";
    }

    public boolean isWithdrawn() {
        return withdrawnAt != null;
    }

    public Citation citation(Portal portal) {
        return new Citation(snapshotId, caption(), day(), portal);
    }
}
