package org.quadrat.submission.edit;

import java.util.List;
import org.quadrat.catalog.Table;
import org.quadrat.submission.status.FindingGroup;

/** One action that mends a whole group of findings. */
public enum Fix {
    REPLACE("Replace"),
    DROP_COPIES("Drop exact copies"),
    SUM("Sum the covers"),
    KEEP_LARGER("Keep the larger cover"),
    KEEP_FIRST("Keep the first row"),
    SWAP("Swap latitude and longitude"),
    CHANGE_SIGN("Change the longitude's sign"),
    DELETE("Delete these rows");

    private final String label;

    Fix(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public static List<Fix> offeredFor(FindingGroup group) {
        Table table = group.table();
        if (table == null) {
            return List.of();
        }
        return switch (group.problem()) {
            case REPEATED_KEY ->
                table.isAkveg() && table.has("cover_percent")
                        ? List.of(DROP_COPIES, SUM, KEEP_LARGER)
                        : List.of(DROP_COPIES, KEEP_FIRST);
            case COORDINATES_SWAPPED -> List.of(SWAP);
            case LONGITUDE_SIGN -> List.of(CHANGE_SIGN);
            case CODE_TAKEN -> table == Table.SITE ? List.of(DELETE) : List.of();
            case UNKNOWN_PARENT -> List.of(REPLACE, DELETE);
            case MISSING_VALUE -> table.isCoded() ? List.of(REPLACE) : List.of(REPLACE, DELETE);
            default -> group.field().isPresent() ? List.of(REPLACE) : List.of();
        };
    }
}
