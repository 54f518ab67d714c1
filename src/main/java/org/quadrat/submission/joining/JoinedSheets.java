package org.quadrat.submission.joining;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.Table;
import org.quadrat.submission.draft.Conventions;
import org.quadrat.submission.reading.Role;
import org.quadrat.submission.reading.Source;
import org.quadrat.submission.reading.Targets;
import org.quadrat.tabular.file.ScratchFolder;

/** Collects the rows that the crew's sheets give, and fills in what only a question can. */
final class JoinedSheets {
    private record Key(Source source, Table table) {}

    private final Map<Key, JoinedSheet> sheets = new LinkedHashMap<>();
    private final ScratchFolder scratch;
    private final MissingFacts facts;

    JoinedSheets(ScratchFolder scratch, MissingFacts facts) {
        this.scratch = scratch;
        this.facts = facts;
    }

    JoinedSheet of(Source source, Table table, Conventions conventions) {
        return sheets.computeIfAbsent(
                new Key(source, table),
                first -> new JoinedSheet(
                        source, table, conventions, new RowStore(scratch.file("table-" + sheets.size()))));
    }

    JoinedSheet of(CrewSheet sheet, Table table) {
        JoinedSheet known = sheets.get(new Key(sheet.reading.source(), table));
        if (known != null) {
            return known;
        }
        // The scale and units of plants' cover are not those of other tables, and recorded cover is given in percent.
        Map<String, String> units = new TreeMap<>(sheet.conventions.units());
        units.keySet()
                .removeIf(
                        field -> !table.has(field) || (field.equals("cover_percent") && table == Table.RECORDED_COVER));
        Conventions conventions = table == Table.VEGETATION_COVER
                ? sheet.conventions
                : sheet.conventions.withCover(null, sheet.conventions.belowOnePercent());
        JoinedSheet fresh = of(sheet.reading.source(), table, conventions.withUnits(units));
        sheet.targetsIn(table)
                .forEach(target -> fresh.headings.put(
                        Targets.field(target).orElseThrow().field().name(), sheet.heading(target)));
        if (table.isCoded() && sheet.has(Role.PLOT)) {
            fresh.headings.put("site_code", sheet.heading(Role.PLOT.target()));
        }
        return fresh;
    }

    void add(PlacedEntry origin, Table table, Map<String, String> values) {
        add(of(origin.sheet(), table), origin.row(), values);
    }

    void add(JoinedSheet sheet, int row, Map<String, String> given) {
        Map<String, String> values = new HashMap<>(given);
        for (Field field : MissingFacts.askedFor(sheet.table())) {
            if (values.getOrDefault(field.name(), "").isEmpty()) {
                String answer = facts.answerFor(sheet.table(), field);
                values.put(field.name(), answer);
                if (answer.isEmpty()) {
                    sheet.lacking.add(field.name());
                }
            }
        }
        sheet.add(row, values);
    }

    List<JoinedSheet> list() {
        return List.copyOf(sheets.values());
    }
}
