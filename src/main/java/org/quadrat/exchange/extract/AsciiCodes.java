package org.quadrat.exchange.extract;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.quadrat.catalog.Table;
import org.quadrat.database.Database;
import org.quadrat.text.DistinctSpellings;

/**
 * Spells the codes of projects, sites and visits for a format that holds only ASCII. Each is kept apart from all that
 * the viewer sees, in the selection or not, so that two exports can be joined.
 */
@ApplicationScoped
public class AsciiCodes {
    public static final String README_NOTE =
            "Where two codes or names would be written alike, each that was altered ends in ~ and a fingerprint.";

    /** Anything but printable ASCII, and the comma, which JUICE cannot hold. */
    private static final String MAY_BE_ALTERED = "[^ -~]|,";

    public record Spellings(DistinctSpellings projects, DistinctSpellings sites, DistinctSpellings visits) {}

    private final Database database;

    AsciiCodes(Database database) {
        this.database = database;
    }

    /** No code comes out longer than the archive allows. */
    public Spellings spelt(UnaryOperator<String> spelling) {
        return new Spellings(
                of(Table.PROJECT, "project_code", spelling),
                of(Table.SITE, "site_code", spelling),
                of(Table.SITE_VISIT, "site_visit_code", spelling));
    }

    private DistinctSpellings of(Table table, String column, UnaryOperator<String> spelling) {
        int width = table.field(column).maxLength();
        String select = "SELECT %1$s FROM %2$s WHERE %1$s ".formatted(column, table.tableName());
        return database.call(handle -> {
            List<String> codes = new ArrayList<>(handle.select(select + "~ ?", MAY_BE_ALTERED)
                    .mapTo(String.class)
                    .list());
            DistinctSpellings alone = new DistinctSpellings(List.of(), spelling, width);
            codes.addAll(handle.createQuery(select + "= ANY (:written)")
                    .bindArray(
                            "written",
                            String.class,
                            codes.stream().map(alone::of).toList())
                    .mapTo(String.class)
                    .list());
            return new DistinctSpellings(codes, spelling, width);
        });
    }
}
