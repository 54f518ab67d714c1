package org.quadrat.submission.template;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.FieldType;
import org.quadrat.catalog.Table;
import org.quadrat.catalog.Terms;
import org.quadrat.catalog.Vocabulary;

/** One Excel workbook with a sheet for each table, drop-down lists, text-formatted codes and a note on each field. */
public final class WorkbookTemplate {
    /** The reader passes over sheets with these names. */
    private static final String NOTES = "schema";

    private static final String LISTS = "dictionary";
    private static final int CHARACTER_WIDTH = 256;
    private static final int NARROWEST_COLUMN = 14;
    private static final int LONGEST_PROMPT = 255;
    private static final int LONGEST_PROMPT_TITLE = 32;

    private final Workbook book = new XSSFWorkbook();
    private final Function<Vocabulary, Terms> vocabularies;
    private final CellStyle heading = book.createCellStyle();
    private final CellStyle text = formatted("@");
    private final CellStyle date = formatted("yyyy-mm-dd");

    private WorkbookTemplate(Function<Vocabulary, Terms> vocabularies) {
        this.vocabularies = vocabularies;
        Font bold = book.createFont();
        bold.setBold(true);
        heading.setFont(bold);
    }

    public static byte[] of(Function<Vocabulary, Terms> vocabularies) throws IOException {
        WorkbookTemplate template = new WorkbookTemplate(vocabularies);
        try (Workbook book = template.book) {
            Stream.of(Table.values()).forEach(table -> book.createSheet(table.tableName()));
            template.writeNotes();
            template.writeLists();
            Stream.of(Table.values()).forEach(template::writeTable);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            book.write(out);
            return out.toByteArray();
        }
    }

    private void writeTable(Table table) {
        Sheet sheet = book.getSheet(table.tableName());
        head(sheet, table.fields().stream().map(Field::name).toList());
        for (int column = 0; column < table.fields().size(); column++) {
            Field field = table.fields().get(column);
            if (field.type() == FieldType.DATE) {
                sheet.setDefaultColumnStyle(column, date);
            } else if (!field.type().isNumeric() && field.type() != FieldType.BOOLEAN) {
                sheet.setDefaultColumnStyle(column, text);
            }
            guide(sheet, column, field);
        }
    }

    /** Lists warn and do not refuse, since a contributor may propose a term. */
    private void guide(Sheet sheet, int column, Field field) {
        DataValidationHelper rules = sheet.getDataValidationHelper();
        DataValidationConstraint constraint;
        if (hasList(field)) {
            constraint = rules.createFormulaListConstraint(listName(requireNonNull(field.vocabulary())));
        } else if (field.type() == FieldType.BOOLEAN) {
            constraint = rules.createExplicitListConstraint(new String[] {"TRUE", "FALSE"});
        } else {
            constraint = rules.createCustomConstraint("TRUE");
        }
        DataValidation validation = rules.createValidation(
                constraint,
                new CellRangeAddressList(1, SpreadsheetVersion.EXCEL2007.getLastRowIndex(), column, column));
        validation.setErrorStyle(DataValidation.ErrorStyle.WARNING);
        validation.setShowErrorBox(true);
        validation.createPromptBox(
                StringUtils.abbreviate(field.labelWithUnit(), LONGEST_PROMPT_TITLE),
                StringUtils.abbreviate(note(field), LONGEST_PROMPT));
        validation.setShowPromptBox(true);
        sheet.addValidationData(validation);
    }

    private void writeNotes() {
        Sheet sheet = book.createSheet(NOTES);
        head(sheet, List.of("sheet", "column", "unit", "note"));
        for (Table table : Table.values()) {
            table.fields()
                    .forEach(field -> append(
                            sheet,
                            List.of(table.tableName(), field.name(), Objects.toString(field.unit(), ""), note(field))));
        }
        sheet.setColumnWidth(0, 24 * CHARACTER_WIDTH);
        sheet.setColumnWidth(1, 36 * CHARACTER_WIDTH);
    }

    private void writeLists() {
        Sheet sheet = book.createSheet(LISTS);
        head(sheet, List.of("list", "term", "definition"));
        Stream.of(Table.values())
                .flatMap(table -> table.fields().stream())
                .filter(WorkbookTemplate::hasList)
                .map(field -> requireNonNull(field.vocabulary()))
                .distinct()
                .forEach(vocabulary -> {
                    int first = sheet.getLastRowNum() + 2;
                    vocabularies
                            .apply(vocabulary)
                            .all()
                            .forEach(term -> append(
                                    sheet,
                                    List.of(
                                            vocabulary.tableName(),
                                            term.written(),
                                            Objects.toString(term.definition(), ""))));
                    var name = book.createName();
                    name.setNameName(listName(vocabulary));
                    name.setRefersToFormula("%s!$B$%d:$B$%d".formatted(LISTS, first, sheet.getLastRowNum() + 1));
                });
        sheet.setColumnWidth(0, 24 * CHARACTER_WIDTH);
        sheet.setColumnWidth(1, 36 * CHARACTER_WIDTH);
    }

    private static boolean hasList(Field field) {
        return field.vocabulary() != null
                && field.vocabulary() != Vocabulary.PERSONNEL
                && field.vocabulary() != Vocabulary.ORGANIZATION;
    }

    private static String listName(Vocabulary vocabulary) {
        return "terms_" + vocabulary.tableName();
    }

    private static String note(Field field) {
        return (field.required() ? "Required. " : "") + field.description();
    }

    private void head(Sheet sheet, List<String> headings) {
        Row row = append(sheet, headings);
        for (Cell cell : row) {
            cell.setCellStyle(heading);
            sheet.setColumnWidth(
                    cell.getColumnIndex(),
                    Math.max(NARROWEST_COLUMN, cell.getStringCellValue().length() + 3) * CHARACTER_WIDTH);
        }
        sheet.createFreezePane(0, 1);
    }

    private static Row append(Sheet sheet, List<String> cells) {
        Row row = sheet.createRow(sheet.getLastRowNum() + 1);
        for (int column = 0; column < cells.size(); column++) {
            row.createCell(column).setCellValue(cells.get(column));
        }
        return row;
    }

    private CellStyle formatted(String format) {
        CellStyle style = book.createCellStyle();
        style.setDataFormat(book.createDataFormat().getFormat(format));
        return style;
    }
}
