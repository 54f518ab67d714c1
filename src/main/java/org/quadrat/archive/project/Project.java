package org.quadrat.archive.project;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.LocalDate;
import org.hibernate.annotations.ColumnTransformer;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;
import org.quadrat.refusal.NoSuchRecord;

/** What can happen to a published project outside a revision. Its rows are read through the queries. */
@Entity
@DynamicUpdate // An edit of the description must not write back a visibility that has changed meanwhile.
public class Project extends PanacheEntityBase {
    @Id
    public String projectCode;

    @ColumnTransformer(read = "query.text_seen(project_id, project_name)")
    public String projectName;

    @ColumnTransformer(read = "query.text_seen(project_id, project_description)")
    public String projectDescription;

    @ColumnTransformer(read = "query.text_seen(project_id, licence)")
    public @Nullable String licence;

    @ColumnTransformer(read = "query.text_seen(project_id, citations)")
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

    /** What its owner chose, as it stands today. */
    public Visibility chosenVisibility() {
        return Visibility.today(markedPrivate, privateUntil);
    }

    /** Public, private, private until a date, or withdrawn: as the database's policy decides it today. */
    public String visibility() {
        return withdrawn ? "withdrawn" : chosenVisibility().label();
    }
}
