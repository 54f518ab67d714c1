package org.quadrat.catalog;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import org.quadrat.database.Database;

@ApplicationScoped
public class CoverScales {
    private final Database database;

    CoverScales(Database database) {
        this.database = database;
    }

    public List<CoverScale> all() {
        return database.call(handle -> handle.select("SELECT name, classes FROM quadrat.cover_scale ORDER BY name")
                .map((row, context) -> CoverScale.parse(row.getString("name"), row.getString("classes")))
                .list());
    }

    /** The stored scale of this name, or the custom one that the text spells out. Empty if it is neither. */
    public Optional<CoverScale> find(String nameOrClasses) {
        return CoverScale.among(all(), nameOrClasses);
    }
}
