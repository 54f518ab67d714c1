package org.quadrat.taxonomy;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.quadrat.database.Database;

/** The checklist as it stands in the database, read again only after it has changed. */
@ApplicationScoped
public class Checklists {
    private record Cached(long version, Checklist checklist) {}

    private final Database database;

    /** The newest committed checklist that has been read. */
    private volatile @Nullable Cached latest;

    /** For work that sees another: a download that began before a change, or a change that is not yet committed. */
    private @Nullable Cached aside;

    Checklists(Database database) {
        this.database = database;
    }

    /** Costs one small query, so take it once for a piece of work, not once for each name. */
    public Checklist current() {
        long version = database.publicValue("SELECT version FROM quadrat.checklist_version", Long.class);
        Cached known = latest;
        return known != null && known.version() == version
                ? known.checklist()
                : database.call(handle -> reload(handle, version));
    }

    /**
     * The checklist, which then cannot change until the caller's transaction ends. Whoever stores taxon codes takes
     * it this way, because an edition may give a code to another name.
     */
    @Transactional(Transactional.TxType.MANDATORY)
    public Checklist pinned() {
        database.run(handle -> handle.execute("LOCK TABLE taxon_all IN ROW SHARE MODE"));
        return current();
    }

    private synchronized Checklist reload(Handle handle, long version) {
        Cached newest = latest;
        Cached wanted = Stream.concat(Stream.ofNullable(newest), Stream.ofNullable(aside))
                .filter(known -> known.version() == version)
                .findFirst()
                .orElseGet(() ->
                        new Cached(version, new Checklist(taxa(handle), formerCodes(handle), otherCodes(handle))));
        if (newest != null && newest.version() == version) {
            return wanted.checklist();
        }
        if ((newest == null || version > newest.version()) && !isChangingIt(handle)) {
            latest = wanted;
            aside = null;
        } else {
            aside = wanted;
        }
        return wanted.checklist();
    }

    /** A change that is rolled back has a higher version than the checklist that stays. */
    private static boolean isChangingIt(Handle handle) {
        return handle.select("""
                SELECT EXISTS (
                    SELECT FROM pg_locks
                    WHERE pid = pg_backend_pid() AND relation = 'quadrat.checklist_version'::regclass AND mode = 'RowExclusiveLock')
                """).mapTo(Boolean.class).one();
    }

    private static List<Taxon> taxa(Handle handle) {
        return handle.createQuery("""
                        SELECT name.taxon_code, name.taxon_name, taxon_author, taxon_status, name.kept_in_use,
                            accepted.taxon_code AS accepted_code, accepted.taxon_name AS accepted_name,
                            taxon_family, taxon_level, taxon_category, taxon_habit, taxon_source, taxon_link,
                            taxon_native, taxon_non_native
                        FROM taxon_all name
                        LEFT JOIN taxon_author USING (taxon_author_id)
                        JOIN taxon_status USING (taxon_status_id)
                        JOIN taxon_accepted USING (taxon_accepted_code)
                        JOIN taxon_hierarchy USING (taxon_genus_code)
                        JOIN taxon_family USING (taxon_family_id)
                        JOIN taxon_category USING (taxon_category_id)
                        JOIN taxon_level USING (taxon_level_id)
                        JOIN taxon_habit USING (taxon_habit_id)
                        LEFT JOIN taxon_source USING (taxon_source_id)
                        JOIN taxon_all accepted ON accepted.taxon_code = name.taxon_accepted_code
                        """).map((row, context) -> taxon(row)).list();
    }

    private static Taxon taxon(ResultSet row) throws SQLException {
        return new Taxon(
                row.getString("taxon_code"),
                row.getString("taxon_name"),
                row.getString("taxon_author"),
                row.getString("taxon_status"),
                row.getString("accepted_code"),
                row.getString("accepted_name"),
                new TaxonAttributes(
                        row.getString("taxon_family"),
                        row.getString("taxon_level"),
                        row.getString("taxon_category"),
                        row.getString("taxon_habit"),
                        row.getString("taxon_source"),
                        row.getString("taxon_link"),
                        row.getObject("taxon_native", Boolean.class),
                        row.getObject("taxon_non_native", Boolean.class)),
                row.getBoolean("kept_in_use"));
    }

    private static List<OtherCode> otherCodes(Handle handle) {
        return handle.createQuery("SELECT * FROM quadrat.other_taxon_code")
                .mapTo(OtherCode.class)
                .list();
    }

    private static Map<String, String> formerCodes(Handle handle) {
        return handle.createQuery("SELECT former_code, taxon_code FROM quadrat.former_taxon_code")
                .map((row, context) -> Map.entry(row.getString(1), row.getString(2)))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }
}
