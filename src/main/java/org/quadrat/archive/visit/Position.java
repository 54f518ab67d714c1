package org.quadrat.archive.visit;

import java.math.BigDecimal;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.quadrat.refusal.NoSuchRecord;

/**
 * Where a site lies, as far as the viewer may know.
 *
 * @param generalisedKm the size of the grid cell that outsiders are given, if the site is generalised
 * @param exact whether this is the true position
 */
public record Position(
        BigDecimal latitude, BigDecimal longitude, @Nullable Integer generalisedKm, boolean exact) {
    public static Position of(Handle handle, String site) {
        return handle.select("""
                        SELECT latitude_dd AS latitude, longitude_dd AS longitude, generalised_km, exact
                        FROM query.site_seen WHERE site_code = ?
                        """, site).mapTo(Position.class).findOne().orElseThrow(() -> new NoSuchRecord("site"));
    }
}
