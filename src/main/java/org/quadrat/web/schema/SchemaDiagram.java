package org.quadrat.web.schema;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.archive.query.StoredTable;
import org.quadrat.catalog.Table;

/** Lays out AKVEG's stored tables in columns, with a line from each foreign key to its table. Lengths are SVG units. */
public record SchemaDiagram(int width, int height, List<Box> boxes, List<Link> links) {
    private static final int BOX_WIDTH = 240;
    private static final int HEAD_HEIGHT = 22;
    private static final int ROW_HEIGHT = 16;
    private static final int GAP = 26;
    private static final int LANE = 9;
    private static final int OBSERVATION_COLUMNS = 2;

    public record Box(String name, boolean checklist, int x, int y, List<Row> rows) {
        public int width() {
            return BOX_WIDTH;
        }

        public int height() {
            return HEAD_HEIGHT + rows.size() * ROW_HEIGHT + LANE;
        }
    }

    /** @param y its middle, from the top of its box */
    public record Row(StoredTable.Column column, int y) {}

    public record Link(String path, boolean checklist) {}

    /** Parents stand on the left. The tables that name taxa stand on the right, next to the checklist. */
    static SchemaDiagram draw() {
        List<List<StoredTable>> columns = new ArrayList<>();
        columns.add(stored(table -> !table.isObservation()));
        columns.addAll(shared(stored(table -> table.isObservation() && !table.holdsTaxa())));
        columns.add(stored(Table::holdsTaxa));
        columns.add(StoredTable.checklist());

        Map<String, Box> boxes = new LinkedHashMap<>();
        for (int index = 0; index < columns.size(); index++) {
            int y = GAP;
            for (StoredTable table : columns.get(index)) {
                Box box = new Box(
                        table.name(),
                        index == columns.size() - 1,
                        GAP + index * (BOX_WIDTH + GAP + LANE),
                        y,
                        rows(table));
                boxes.put(box.name(), box);
                y += box.height() + GAP;
            }
        }
        List<Link> links = new ArrayList<>();
        for (Box box : boxes.values()) {
            for (Row row : box.rows()) {
                Optional.ofNullable(row.column().target())
                        .map(boxes::get)
                        .ifPresent(target -> links.add(link(box, row, target)));
            }
        }
        return new SchemaDiagram(
                columns.size() * (BOX_WIDTH + GAP + LANE),
                boxes.values().stream()
                                .mapToInt(box -> box.y() + box.height())
                                .max()
                                .orElseThrow()
                        + LANE,
                List.copyOf(boxes.values()),
                links);
    }

    /** Lines run in the gutters, and above the boxes to pass a column. */
    private static Link link(Box from, Row row, Box to) {
        int start = from.y() + row.y();
        int end = to.y() + HEAD_HEIGHT / 2;
        int right = to.x() + BOX_WIDTH;
        String path;
        if (to.x() == from.x()) {
            int lane = to.checklist() ? right + LANE - 1 : from.x() - (to.y() == GAP ? GAP - 2 : 2 * LANE - 4);
            int side = to.checklist() ? right : from.x();
            path = "M%d %dH%dV%dH%d".formatted(side, start, lane, end, side);
        } else if (to.x() > from.x()) {
            path = "M%d %dH%dV%dH%d".formatted(from.x() + BOX_WIDTH, start, to.x() - 2 * LANE, end, to.x());
        } else {
            path = "M%d %dH%dV%dH%dV%dH%d"
                    .formatted(from.x(), start, from.x() - 2 * LANE + 1, LANE, right + 2 * LANE, end, right);
        }
        return new Link(path, to.checklist());
    }

    private static List<StoredTable> stored(Predicate<Table> wanted) {
        return Table.akveg().stream().filter(wanted).map(StoredTable::of).toList();
    }

    /** Puts each table in the column that is shortest so far. */
    private static List<List<StoredTable>> shared(List<StoredTable> tables) {
        List<List<StoredTable>> columns = Stream.<List<StoredTable>>generate(ArrayList::new)
                .limit(OBSERVATION_COLUMNS)
                .toList();
        Comparator<List<StoredTable>> length = Comparator.comparingInt(column -> column.stream()
                .mapToInt(table -> table.columns().size() * ROW_HEIGHT + HEAD_HEIGHT + GAP)
                .sum());
        tables.stream()
                .sorted(Comparator.comparingInt(table -> -table.columns().size()))
                .forEach(table -> Collections.min(columns, length).add(table));
        return columns;
    }

    private static List<Row> rows(StoredTable table) {
        return IntStream.range(0, table.columns().size())
                .mapToObj(index -> new Row(
                        table.columns().get(index), HEAD_HEIGHT + LANE / 2 + index * ROW_HEIGHT + ROW_HEIGHT / 2))
                .toList();
    }
}
