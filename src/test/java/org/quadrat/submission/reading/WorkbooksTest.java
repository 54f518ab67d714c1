package org.quadrat.submission.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.quadrat.submission.reading.Uploads.COVER_HEADER;
import static org.quadrat.submission.reading.Uploads.addSheet;
import static org.quadrat.submission.reading.Uploads.cells;
import static org.quadrat.submission.reading.Uploads.read;
import static org.quadrat.submission.reading.Uploads.utf8;
import static org.quadrat.submission.reading.Uploads.workbook;
import static org.quadrat.submission.reading.Uploads.xlsxParts;
import static org.quadrat.submission.reading.Uploads.zip;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadrat.catalog.Table;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.finding.Problem;
import org.quadrat.submission.reading.Uploads.Result;
import org.quadrat.tabular.Format;

class WorkbooksTest {
    private static final String[] METRICS = {"site_visit_code,water_measurement,ph", "A,F,5"};

    @ParameterizedTest
    @CsvSource({"XLSX", "XLS"})
    void eachSheetIsATable(Format format) throws IOException {
        Result result = read("plots", workbook(format, book -> {
            addSheet(book, "Soil", cells(METRICS));
            addSheet(book, "Plants", cells(COVER_HEADER, "A,Salix,top,F,5"));
            addSheet(book, "Blank template", cells("site_visit_code,ground_element,cover_percent"));
            addSheet(book, "Sheet3", cells());
            addSheet(book, "Drop-downs", cells("mesic", "wet"));
            book.setSheetHidden(4, true);
        }));

        assertThat(result.tables()).containsExactly(Table.VEGETATION_COVER, Table.SOIL_METRICS);
        assertThat(result.findings())
                .extracting(Finding::problem, finding -> finding.place().file())
                .containsExactly(tuple(Problem.FILE_SKIPPED, "plots, sheet Drop-downs"));
    }

    @ParameterizedTest
    @CsvSource({"XLSX", "XLS"})
    void hiddenAndMergedCellsAreWarnedOf(Format format) throws IOException {
        Result result = read("plots", workbook(format, book -> {
            addSheet(book, "Plants", cells(COVER_HEADER, "A,Salix,top,F,5", "A,Carex,top,F,1", ",Poa,top,F,2"));
            var sheet = book.getSheetAt(0);
            sheet.getRow(1).setZeroHeight(true);
            sheet.setColumnHidden(3, true);
            sheet.addMergedRegion(CellRangeAddress.valueOf("A3:A4"));
        }));

        assertThat(result.rows()).hasSize(3);
        assertThat(result.problems()).containsOnly(Problem.HIDDEN_CELLS);
        assertThat(result.findings().toString()).contains("such as row 2", "such as D", "as in row 4");
    }

    @ParameterizedTest
    @CsvSource({"XLSX", "XLS"})
    void formatsSayWhatANumberIsAndFormulasGiveTheirResults(Format format) throws IOException {
        Result result = read("plots", workbook(format, book -> {
            addSheet(book, "Plants", cells(COVER_HEADER, "-,-,-,-,-", "-,-,-,-,-"));
            var first = book.getSheetAt(0).getRow(1);
            set(first.getCell(0), 7, "000");
            set(first.getCell(1), 43650, "d-mmm-yy");
            set(first.getCell(2), 20190704, "General");
            first.getCell(3).setCellValue(false);
            set(first.getCell(4), 0.125, "0%");
            var second = book.getSheetAt(0).getRow(2);
            set(second.getCell(0), 43650.75, "m/d/yy h:mm");
            second.getCell(1).setCellFormula("\"Salix \"&\"pulchra\"");
            second.getCell(2).setCellFormula("1/0");
            second.getCell(3).setCellFormula("1=1");
            second.getCell(4).setCellFormula("0.1+0.2");
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
        }));

        assertThat(result.rows())
                .containsExactly(
                        "2: 007|2019-07-04|20190704|FALSE|12.5%", "3: 2019-07-04 18:00|Salix pulchra|#DIV/0!|TRUE|0.3");
    }

    private static void set(Cell cell, double value, String pattern) {
        var book = cell.getSheet().getWorkbook();
        var style = book.createCellStyle();
        style.setDataFormat(book.createDataFormat().getFormat(pattern));
        cell.setCellValue(value);
        cell.setCellStyle(style);
    }

    @Test
    void readsInlineAndRichTextAndDatesFrom1904() throws IOException {
        var parts = xlsxParts("""
                <row><c t='inlineStr'><is><t>site_code</t></is></c><c t='str'><v>observe_date</v></c></row>
                <row r='9'><c t='s'><v>0</v></c><c s='0'><v>42188</v></c></row>""");
        parts.put(
                "xl/strings.xml", utf8("<sst><si><r><t>A_x002D_</t></r><r><t>1</t></r><rPh><t>x</t></rPh></si></sst>"));
        parts.put("xl/styles.xml", utf8("<styleSheet><cellXfs><xf numFmtId='14'/></cellXfs></styleSheet>"));
        edit(parts, "xl/workbook.xml", "<sheets>", "<workbookPr date1904='1'/>");
        edit(
                parts,
                "xl/_rels/workbook.xml.rels",
                "</Relationships>",
                "<Relationship Type='x/styles' Target='styles.xml'/>");

        assertThat(read("a.xlsx", zip(parts)).rows()).containsExactly("9: A-1|2019-07-04");
    }

    private static void edit(Map<String, byte[]> parts, String part, String before, String insertion) {
        parts.put(part, utf8(new String(parts.get(part), StandardCharsets.UTF_8).replace(before, insertion + before)));
    }

    @Test
    void aFormulaWithoutItsResultIsNotTakenForABlank() throws IOException {
        assertThat(read("a.xlsx", zip(xlsxParts("<row r='4'><c><f>1+1</f><v/></c></row>")))
                        .findings())
                .singleElement()
                .matches(finding ->
                        finding.place().row() == 4 && finding.message().contains("formula"));
    }

    @Test
    void aDocumentTypeIsRefused() throws IOException {
        var parts = xlsxParts("<row><c t='str'><v>&a;</v></c></row>");
        edit(parts, "xl/one.xml", "<worksheet>", "<!DOCTYPE worksheet [<!ENTITY a 'text'>]>");

        assertThat(read("a.xlsx", zip(parts)).problems()).containsExactly(Problem.UNREADABLE_FILE);
    }

    @Test
    void aZipMayHaveFoldersClutterWorkbooksAndZips() throws IOException {
        Result result = read(
                "plots.zip",
                zip(Map.of(
                        "plots/2019/a.zip", zip(Map.of("a.csv", utf8(COVER_HEADER + "\nA,Salix,top,F,5"))),
                        "plots/b.xls", workbook(Format.XLS, book -> addSheet(book, "Soil", cells(METRICS))),
                        "plots/~$b.xls", utf8("lock"),
                        "plots/.DS_Store", utf8("\0\0\0\1Bud1"),
                        "__MACOSX/plots/._a.csv", utf8("\0\5\26\7"))));

        assertThat(result.rows()).containsExactly("2: A|Salix|top|F|5", "2: A|F|5");
        assertThat(result.findings()).isEmpty();
    }
}
