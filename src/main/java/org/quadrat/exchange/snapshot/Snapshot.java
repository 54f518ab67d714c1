package org.quadrat.exchange.snapshot;

import com.fasterxml.jackson.core.type.TypeReference;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.jdbi.v3.core.statement.StatementContext;
import org.jspecify.annotations.Nullable;
import org.quadrat.database.StoredJson;
import org.quadrat.exchange.Portal;
import org.quadrat.exchange.extract.Credit;
import org.quadrat.tabular.output.ZipOutput;

/**
 * A frozen selection. Once it is withdrawn, it shows only what a citation of it holds.
 *
 * @param selection as a query string
 * @param sha256 of the bundle
 */
public record Snapshot(
        String id,
        Instant createdAt,
        Caption caption,
        String selection,
        String summary,
        String checklist,
        int visits,
        int sites,
        long bytes,
        String sha256,
        List<ZipOutput.Member> files,
        List<Credit> projects,
        @Nullable Withdrawal withdrawal) {
    public record Withdrawal(Instant at, String notice) {}

    static Snapshot read(ResultSet row, StatementContext context) throws SQLException {
        String notice = row.getString("withdrawal_notice");
        boolean stands = notice == null;
        return new Snapshot(
                row.getString("snapshot_id"),
                row.getTimestamp("created_at").toInstant(),
                new Caption(
                        row.getString("title"), row.getString("authors"), stands ? row.getString("description") : ""),
                stands ? row.getString("selection") : "",
                stands ? row.getString("summary") : "",
                row.getString("checklist"),
                row.getInt("visits"),
                row.getInt("sites"),
                row.getLong("bytes"),
                row.getString("sha256"),
                stands
                        ? StoredJson.read(row.getString("files"), new TypeReference<List<ZipOutput.Member>>() {})
                        : List.of(),
                stands ? StoredJson.read(row.getString("projects"), new TypeReference<List<Credit>>() {}) : List.of(),
                notice == null
                        ? null
                        : new Withdrawal(row.getTimestamp("withdrawn_at").toInstant(), notice));
    }

    public LocalDate day() {
        return LocalDate.ofInstant(createdAt, ZoneOffset.UTC);
    }

    public String path() {
        return "/snapshots/" + id;
    }

    public String fileName() {
        return "quadrat-" + id + ".zip";
    }

    public boolean isWithdrawn() {
        return withdrawal != null;
    }

    public Citation citation(Portal portal) {
        return new Citation(id, caption, day(), portal);
    }
}
