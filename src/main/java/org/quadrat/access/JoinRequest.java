package org.quadrat.access;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A person's request to contribute for an organization. A declined one stays, so that the person learns of it. */
@Entity
@Table(schema = "quadrat")
@IdClass(JoinRequest.Key.class)
public class JoinRequest extends PanacheEntityBase {
    public record Key(String accountId, int organizationId) implements Serializable {}

    @Id
    public String accountId;

    @Id
    public int organizationId;

    public String note;
    public Instant askedAt;
    public boolean declined;

    @ManyToOne(fetch = FetchType.LAZY)
    @JoinColumn(name = "accountId", insertable = false, updatable = false)
    Account applicant;

    @ManyToOne(fetch = FetchType.LAZY)
    @JoinColumn(name = "organizationId", insertable = false, updatable = false)
    Organization askedOf;

    static JoinRequest begin(String accountId, Organization organization) {
        JoinRequest request = new JoinRequest();
        request.accountId = accountId;
        request.organizationId = organization.id();
        request.applicant = Account.findById(accountId);
        request.askedOf = organization;
        return request;
    }

    /** With their people and organizations, oldest first. */
    static List<JoinRequest> where(String condition, Object... values) {
        return list(
                "FROM JoinRequest request JOIN FETCH request.applicant JOIN FETCH request.askedOf WHERE " + condition
                        + " ORDER BY request.askedAt",
                values);
    }

    static Optional<JoinRequest> of(String accountId, Organization organization) {
        return where("request.accountId = ?1 AND request.organizationId = ?2", accountId, organization.id()).stream()
                .findFirst();
    }

    public String username() {
        return applicant.username;
    }

    public String fullName() {
        return applicant.fullName;
    }

    public @Nullable String email() {
        return applicant.email;
    }

    public String organization() {
        return askedOf.name();
    }

    public String slug() {
        return askedOf.slug();
    }
}
