package org.quadrat.taxonomy.edition;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.quadrat.tabular.FileLimits;
import org.quadrat.tabular.NamedRow;
import org.quadrat.tabular.Row;
import org.quadrat.tabular.Rows;
import org.quadrat.tabular.Sheet;
import org.quadrat.tabular.UnreadableFile;
import org.quadrat.tabular.input.DeclaredTable;
import org.quadrat.tabular.input.OpenedSheets;
import org.quadrat.tabular.input.ZipFolder;
import org.quadrat.tabular.value.Formulas;
import org.quadrat.taxonomy.Checklist;

/** Finds the checklist in a file, in our layout or another system's, and reads its rows. */
final class ChecklistFile {
    /** Room for a title and a page of notes above the header. */
    private static final int DEEPEST_HEADER = 50;

    /**
     * @param entries each has a cell for every column that the file has, and none for the others
     * @param notes a sentence for each name of another system's checklist that is not listed as the file has it
     */
    record Contents(List<ChecklistEntry> entries, List<String> notes) {}

    private record Header(Sheet sheet, Row row) {}

    private ChecklistFile() {}

    static Contents read(Path file, String fileName, Checklist before) {
        try {
            Contents contents = archivedNames(file)
                    .map(names -> ForeignChecklist.of(names, before))
                    .orElseGet(() -> fromSheets(file, fileName, before));
            if (contents.entries().isEmpty()) {
                throw ChecklistRefused.asAWhole(null, "The file has a header but no names.");
            }
            return contents;
        } catch (UnreadableFile refusal) {
            throw ChecklistRefused.asAWhole(refusal.row(), refusal.reason());
        }
    }

    /** Empty unless it is a Darwin Core archive, whose files need have no headings. */
    private static Optional<List<ForeignName>> archivedNames(Path file) {
        try (ZipFolder zip = ZipFolder.open(file, FileLimits.DEFAULT)) {
            return zip.find("meta.xml").stream()
                    .filter(path -> zip.find("content.xml").isEmpty())
                    .findFirst()
                    .map(path -> taxaOf(zip, path));
        } catch (IOException | IllegalArgumentException noZip) {
            return Optional.empty();
        }
    }

    private static List<ForeignName> taxaOf(ZipFolder zip, String metaXml) {
        List<ForeignName> names = new ArrayList<>();
        DeclaredTable.allIn(zip, metaXml).stream()
                .filter(table -> table.isCore() && table.rowType().equals("Taxon"))
                .findFirst()
                .orElseThrow(() -> UnreadableFile.unreadable("The archive's core is not Taxon, so it is no checklist."))
                .forEach(
                        zip,
                        path -> {
                            throw UnreadableFile.unreadable(path + " is not in the encoding that meta.xml declares.");
                        },
                        row -> {
                            Map<String, String> cells = new HashMap<>();
                            row.cells().forEach((term, cell) -> cells.put(ForeignName.key(term), cell));
                            names.add(ForeignName.of(new NamedRow(row.number(), cells)));
                        });
        return names;
    }

    private static Contents fromSheets(Path file, String fileName, Checklist before) {
        try (OpenedSheets tabular = OpenedSheets.open(file, fileName, FileLimits.DEFAULT)) {
            Optional<Header> own = header(tabular, ChecklistFile::isHeader);
            if (own.isPresent()) {
                return new Contents(entries(own.get(), columns(own.get().row())), List.of());
            }
            return ForeignChecklist.of(
                    header(tabular, row -> ForeignName.isHeader(row.cells()))
                            .or(() -> bareList(tabular))
                            .map(ChecklistFile::foreignNames)
                            .orElseThrow(() -> noChecklist(tabular)),
                    before);
        }
    }

    private static Optional<Header> header(OpenedSheets tabular, Predicate<Row> isHeader) {
        List<Header> headers = tabular.sheets().stream()
                .flatMap(sheet -> sheet.firstRows(DEEPEST_HEADER).stream()
                        .filter(isHeader)
                        .limit(1)
                        .map(row -> new Header(sheet, row)))
                .toList();
        if (headers.size() > 1) {
            String names = headers.stream().map(it -> it.sheet().name()).collect(joining("; "));
            throw ChecklistRefused.asAWhole(null, "There is more than one checklist (" + names + "). Send only one.");
        }
        return headers.stream().findFirst();
    }

    /** A single column, mostly of Latin names. Its first row is a heading unless it is one of them. */
    private static Optional<Header> bareList(OpenedSheets tabular) {
        if (tabular.sheets().size() != 1) {
            return Optional.empty();
        }
        Sheet sheet = tabular.sheets().get(0);
        List<Row> rows = sheet.firstRows(DEEPEST_HEADER);
        Predicate<Row> isName = row -> row.cells().size() == 1
                && SplitName.of(row.cell(0), "").isLatin()
                && !row.cell(0).matches("(?i).*\\b(names?|species|taxa|list|checklist)\\b.*");
        return rows.stream().filter(isName).count() * 2 > rows.size()
                ? Optional.of(new Header(
                        sheet,
                        new Row(isName.test(rows.get(0)) ? 0 : rows.get(0).number(), List.of("name"))))
                : Optional.empty();
    }

    private static List<ForeignName> foreignNames(Header header) {
        List<String> keys = ForeignName.keys(header.row().cells());
        List<ForeignName> names = new ArrayList<>();
        forEachRow(header, row -> names.add(ForeignName.of(NamedRow.of(keys, row))));
        return names;
    }

    private static ChecklistRefused noChecklist(OpenedSheets tabular) {
        return tabular.refusals().values().stream()
                .findFirst()
                .map(refusal -> ChecklistRefused.asAWhole(refusal.row(), refusal.reason()))
                .orElseGet(() -> ChecklistRefused.asAWhole(
                        null,
                        "No header has the column taxon_name. Send the columns of the taxonomy download, a Darwin Core"
                                + " taxon file, a Turboveg species.dbf, or one column of scientific names."));
    }

    /** Of our own layout. With nothing but names and their authors, a file is a list of names. */
    private static boolean isHeader(Row row) {
        List<ChecklistColumn> columns = row.cells().stream()
                .flatMap(cell -> ChecklistColumn.headed(cell).stream())
                .toList();
        return columns.contains(ChecklistColumn.TAXON_NAME)
                && (columns.contains(ChecklistColumn.TAXON_STATUS) || !ForeignName.isHeader(row.cells()));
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
        forEachRow(header, row -> {
            Map<ChecklistColumn, String> cells = new EnumMap<>(ChecklistColumn.class);
            columns.forEach((column, position) -> cells.put(column, Formulas.unguard(row.cell(position))));
            entries.add(ChecklistEntry.blank(row.number()).with(cells));
        });
        return entries;
    }

    private static void forEachRow(Header header, Consumer<Row> action) {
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
                action.accept(row);
            }
        }
        ChecklistRefused.ifAny(problems);
    }
}
