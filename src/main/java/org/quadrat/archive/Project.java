package org.quadrat.archive;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import org.quadrat.access.NoSuchRecord;

/** What can happen to a published project outside a revision. Its rows are read through the queries. */
@Entity
public class Project extends PanacheEntityBase {
    @Id
    public String projectCode;

    public String projectName;
    public String projectDescription;
    public @Nullable String licence;
    public @Nullable String citations;

    @Column(name = "private")
    public boolean markedPrivate;

    public @Nullable LocalDate privateUntil;
    public int ownerId;
    public boolean invented;
    public boolean withdrawn;

    public static Project withCode(String code) {
        return Project.<Project>findByIdOptional(code).orElseThrow(() -> new NoSuchRecord("project"));
    }

    /** Public, private, private until a date, or withdrawn: as the database's policy decides it today. */
    public String visibility() {
        if (withdrawn) {
            return "withdrawn";
        }
        if (!markedPrivate || (privateUntil != null && !privateUntil.isAfter(LocalDate.now(ZoneOffset.UTC)))) {
            return "public";
        }
        return privateUntil == null ? "private" : "private until " + privateUntil;
    }
}
