package org.quadrat.submission.edit;

import java.util.List;
import java.util.Map;
import org.quadrat.submission.store.StoredRow;
import org.quadrat.tabular.value.Booleans;
import org.quadrat.tabular.value.Parsed;

/**
 * One line of the cover grid.
 *
 * @param rowId 0 for a line that is not saved yet
 * @param seen the line's {@link #fingerprint} when its editor last had it from the draft
 */
public record GridLine(
        long rowId, String seen, String name, String cover, boolean dead, String coverType, List<String> errors) {
    public static GridLine blank(String coverType) {
        return new GridLine(0, "", "", "", false, coverType, List.of());
    }

    static GridLine of(StoredRow row, List<String> errors) {
        boolean dead = Booleans.parse(row.cell("dead_status")) instanceof Parsed.Value<Boolean> flag && flag.value();
        GridLine line = new GridLine(
                row.id(),
                "",
                row.cell("name_original"),
                row.cell("cover_percent"),
                dead,
                row.cell("cover_type"),
                errors);
        return new GridLine(row.id(), line.fingerprint(), line.name, line.cover, dead, line.coverType, errors);
    }

    boolean isBlank() {
        return name.isBlank() && cover.isBlank();
    }

    String fingerprint() {
        return StoredRow.fingerprint(List.of(name, cover, String.valueOf(dead), coverType));
    }

    Map<String, String> values() {
        return Map.of(
                "name_original",
                name,
                "cover_percent",
                cover,
                "dead_status",
                dead ? "TRUE" : "FALSE",
                "cover_type",
                coverType);
    }
}
