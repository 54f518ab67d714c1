package org.quadrat.access;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;

@Entity
@Table(schema = "quadrat")
public class Membership extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long membershipId;

    public String accountId;
    public int organizationId;

    @Enumerated(EnumType.STRING)
    public OrganizationRole role;

    static Membership begin(String accountId, int organizationId, OrganizationRole role) {
        Membership membership = new Membership();
        membership.accountId = accountId;
        membership.organizationId = organizationId;
        membership.role = role;
        return membership;
    }

    public static List<Membership> of(String accountId) {
        return list("accountId", accountId);
    }
}
