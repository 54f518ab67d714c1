package org.quadrat.taxonomy.edition;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.quadrat.tabular.FileLimits;
import org.quadrat.tabular.Row;
import org.quadrat.tabular.Rows;
import org.quadrat.tabular.Sheet;
import org.quadrat.tabular.UnreadableFile;
import org.quadrat.tabular.input.OpenedSheets;
import org.quadrat.tabular.value.Formulas;

/** Finds the checklist in a text file, workbook or zip, and reads its rows. */
final class ChecklistFile {
    /** Room for a title and a page of notes above the header. */
    private static final int DEEPEST_HEADER = 50;

    private record Header(Sheet sheet, Row row) {}

    private ChecklistFile() {}

    /** Each entry has a cell for every column that the file has, and none for the others. */
    static List<ChecklistEntry> read(Path file, String fileName) {
        try (OpenedSheets tabular = OpenedSheets.open(file, fileName, FileLimits.DEFAULT)) {
            Header header = header(tabular);
            List<ChecklistEntry> entries = entries(header, columns(header.row()));
            if (entries.isEmpty()) {
                throw ChecklistRefused.asAWhole(header.row().number(), "The file has a header but no names.");
            }
            return entries;
        } catch (UnreadableFile refusal) {
            throw ChecklistRefused.asAWhole(refusal.row(), refusal.reason());
        }
    }

    private static Header header(OpenedSheets tabular) {
        List<Header> headers = tabular.sheets().stream()
                .flatMap(sheet -> sheet.firstRows(DEEPEST_HEADER).stream()
                        .filter(ChecklistFile::isHeader)
                        .limit(1)
                        .map(row -> new Header(sheet, row)))
                .toList();
        if (headers.size() > 1) {
            String names = headers.stream().map(it -> it.sheet().name()).collect(joining("; "));
            throw ChecklistRefused.asAWhole(null, "There is more than one checklist (" + names + "). Send only one.");
        }
        if (headers.isEmpty()) {
            throw tabular.refusals().values().stream()
                    .findFirst()
                    .map(refusal -> ChecklistRefused.asAWhole(refusal.row(), refusal.reason()))
                    .orElseGet(() -> ChecklistRefused.asAWhole(
                            null, "No header has the column taxon_name. Use the columns of the taxonomy download."));
        }
        return headers.get(0);
    }

    private static boolean isHeader(Row row) {
        return row.cells().stream()
                .flatMap(cell -> ChecklistColumn.headed(cell).stream())
                .anyMatch(column -> column == ChecklistColumn.TAXON_NAME);
    }

    private static Map<ChecklistColumn, Integer> columns(Row header) {
        Map<ChecklistColumn, Integer> positions = new EnumMap<>(ChecklistColumn.class);
        List<ChecklistProblem> problems = new ArrayList<>();
        for (int position = 0; position < header.cells().size(); position++) {
            Optional<ChecklistColumn> column = ChecklistColumn.headed(header.cell(position));
            if (column.isPresent() && positions.putIfAbsent(column.get(), position) != null) {
                problems.add(new ChecklistProblem(
                        header.number(),
                        column.get().heading(),
                        header.cell(position),
                        "The column is there twice. Remove one."));
            }
        }
        Stream.of(ChecklistColumn.values())
                .filter(column -> column.isRequiredInFile() && !positions.containsKey(column))
                .forEach(column -> problems.add(
                        new ChecklistProblem(header.number(), column.heading(), "", "The column is missing. Add it.")));
        ChecklistRefused.ifAny(problems);
        return positions;
    }

    private static List<ChecklistEntry> entries(Header header, Map<ChecklistColumn, Integer> columns) {
        List<ChecklistEntry> entries = new ArrayList<>();
        List<ChecklistProblem> problems = new ArrayList<>();
        int width = header.row().cells().size();
        try (Rows rows = header.sheet().rows()) {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                if (row.number() <= header.row().number()) {
                    continue;
                }
                if (row.cells().size() > width) {
                    problems.add(new ChecklistProblem(
                            row.number(),
                            "",
                            row.cell(row.cells().size() - 1),
                            "The row has more cells than the header. Put quotes around text with a separator in it."));
                }
                Map<ChecklistColumn, String> cells = new EnumMap<>(ChecklistColumn.class);
                for (Map.Entry<ChecklistColumn, Integer> column : columns.entrySet()) {
                    cells.put(column.getKey(), Formulas.unguard(row.cell(column.getValue())));
                }
                entries.add(ChecklistEntry.blank(row.number()).with(cells));
            }
        }
        ChecklistRefused.ifAny(problems);
        return entries;
    }
}
