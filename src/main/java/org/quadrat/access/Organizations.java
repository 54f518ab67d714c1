package org.quadrat.access;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import org.quadrat.database.Database;
import org.quadrat.refusal.NoSuchRecord;

@ApplicationScoped
public class Organizations {
    private static final String SELECT = "SELECT organization_id AS id, organization AS name, slug FROM organization ";

    private final Database database;

    Organizations(Database database) {
        this.database = database;
    }

    public Optional<Organization> withSlug(String slug) {
        return database.call(handle -> handle.select(SELECT + "WHERE slug = ?", slug)
                .mapTo(Organization.class)
                .findOne());
    }

    public Organization require(String slug) {
        return withSlug(slug).orElseThrow(() -> new NoSuchRecord("organization"));
    }

    public List<Organization> withIds(List<Integer> ids) {
        return database.call(handle -> handle.createQuery(SELECT + "WHERE organization_id = ANY (:ids) ORDER BY name")
                .bindArray("ids", Integer.class, ids)
                .mapTo(Organization.class)
                .list());
    }

    public Organization withId(int id) {
        return withIds(List.of(id)).stream().findFirst().orElseThrow(() -> new NoSuchRecord("organization"));
    }

    /** Makes the organization one that anybody can see and ask to join, adding it if it is new. */
    public Organization list(String name) {
        return database.call(
                handle -> handle.select("""
                INSERT INTO organization (organization, listed) VALUES (?, true)
                ON CONFLICT (organization) DO UPDATE SET listed = true
                RETURNING organization_id AS id, organization AS name, slug
                """, name).mapTo(Organization.class).one());
    }
}
