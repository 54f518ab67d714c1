package org.quadrat.access;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import org.hibernate.annotations.Generated;

/** A row of AKVEG's organization table. One that has members is a tenant. Its name is edited as a vocabulary's term. */
@Entity
public class Organization extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    int organizationId;

    @Column(name = "organization", updatable = false)
    String name;

    /** A trigger makes it from the first name, and it never changes. */
    @Generated
    @Column(updatable = false)
    String slug;

    /** Whether anybody can see it and ask to join. */
    boolean listed;

    public int id() {
        return organizationId;
    }

    public String name() {
        return name;
    }

    public String slug() {
        return slug;
    }
}
