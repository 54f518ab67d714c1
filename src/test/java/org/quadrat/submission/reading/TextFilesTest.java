package org.quadrat.submission.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.quadrat.submission.reading.Uploads.COVER_HEADER;
import static org.quadrat.submission.reading.Uploads.read;
import static org.quadrat.submission.reading.Uploads.utf8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.finding.Problem;
import org.quadrat.submission.reading.Uploads.Result;
import org.quadrat.tabular.Dialect;

class TextFilesTest {
    private static final String ROW = "A_20190704,Salix,top,FALSE,5";
    private static final String READ = "A_20190704|Salix|top|FALSE|5";

    @ParameterizedTest
    @CsvSource({
        "UTF-8, Isoëtes 10×10",
        "UTF-16, Isoëtes 10×10",
        "UTF-16LE, Isoëtes 10×10",
        "UTF-16BE, Isoëtes",
        "x-UTF-16LE-BOM, Isoëtes",
        "X-UTF-32LE-BOM, Isoëtes",
        "windows-1252, Isoëtes",
        "windows-1252, 10×10",
        "windows-1252, 10 × 10",
        "windows-1252, Crew’s “plot” at 64°",
        "windows-1252, Müller",
        "windows-1252, José",
        "windows-1252, Hierochloë",
        "windows-1252, sedge–willow",
        "windows-1252, Picea ×lutzii",
        "windows-1252, Åke",
        "x-MacRoman, Isoëtes",
        "x-MacRoman, Hierochloë",
        "x-MacRoman, Müller",
        "x-MacRoman, José",
        "x-MacRoman, 64°51",
        "x-MacRoman, Crew’s plot",
        "x-MacRoman, García",
        "x-MacRoman, Muñoz"
    })
    void everyEncodingGivesTheSameText(String encoding, String name) {
        Result result = read("a.csv", (COVER_HEADER + "\nA," + name + ",top,F,5").getBytes(Charset.forName(encoding)));

        assertThat(result.rows()).containsExactly("2: A|" + name + "|top|F|5");
        assertThat(result.problems())
                .isEqualTo(encoding.contains("UTF") ? List.of() : List.of(Problem.ENCODING_ASSUMED));
    }

    @ParameterizedTest
    @CsvSource({"windows-1251, Берёза", "windows-1253, Σημύδα", "windows-1250, Bříza", "Shift_JIS, ヒメカンバ"})
    void anotherCodePageIsWarnedOfAndCanBeChosen(String encoding, String name) {
        Result result = read("a.csv", (COVER_HEADER + "\nA," + name + ",top,F,5").getBytes(Charset.forName(encoding)));

        assertThat(result.findings())
                .singleElement()
                .extracting("message")
                .asString()
                .contains("another code page", "choose its encoding");
        assertThat(Dialect.ENCODINGS).contains(encoding);
    }

    @Test
    void aCodePageIsNoticedFarIntoAFile() {
        String text = COVER_HEADER + "\n" + (ROW + "\n").repeat(9_000) + "A,Isoëtes,top,F,5";

        assertThat(read("a.csv", text.getBytes(Charset.forName("windows-1252"))).rows())
                .endsWith("9002: A|Isoëtes|top|F|5");
    }

    @Test
    void mixedEncodingsAreRefusedAtTheRow() {
        String text = COVER_HEADER + "\nA,Iso\303\253tes,top,F,5\nA,Iso\353tes,top,F,5\n";

        assertThat(read("a.csv", text.getBytes(StandardCharsets.ISO_8859_1)).findings())
                .extracting(Finding::problem, finding -> finding.place().row())
                .containsExactly(tuple(Problem.UNREADABLE_FILE, 3));
    }

    @Test
    void aSepLineNamesTheSeparatorAndIsNotARow() {
        String text = "\uFEFFsep=;\r\n" + (COVER_HEADER + "\r\n" + ROW).replace(',', ';');

        assertThat(read(text).rows()).containsExactly("2: " + READ);
    }

    @Test
    void theRowNumbersOfRAreIgnored() {
        Result result = read("\"\"," + COVER_HEADER + "\n\"1\"," + ROW + "\n\"2\",,,,,\n");

        assertThat(result.rows()).containsExactly("2: " + READ);
        assertThat(result.findings()).isEmpty();
    }

    @Test
    void rowsKeepTheirSpreadsheetNumbersPastTitlesGapsAndLineBreaks() {
        Result result = read("""
                Plots of 2019; draft, by the crew

                ,cover_percent,dead_status,,cover_type,name_original,site_visit_code,,,
                ,5,F,,top,"Salix
                sp.",A,,,
                ,,,,,,
                ,6,F,,top,Betula,A
                """);

        assertThat(result.rows()).containsExactly("4: A|Salix\nsp.|top|F|5", "6: A|Betula|top|F|6");
        assertThat(result.findings()).isEmpty();
    }

    @Test
    void quotesInsideValuesAreKept() {
        assertThat(read(COVER_HEADER + "\n64°51'43\"N,\"Big\" sedge, \"a,b\" ,F,5")
                        .rows())
                .containsExactly("2: 64°51'43\"N|\"Big\" sedge|a,b|F|5");
    }

    @Test
    void codesStayTextAndGuardedFormulasAreRestored() {
        assertThat(read(COVER_HEADER + "\n007,'=a,,,1\n7,''=a,,,1\n1E5,'a,,,1").rows())
                .containsExactly("2: 007|=a|1", "3: 7|'=a|1", "4: 1E5|'a|1");
    }

    @Test
    void aValueOutsideTheColumnsIsAnError() {
        assertThat(read(COVER_HEADER + "\n" + ROW + "\n" + ROW + ",5").findings())
                .extracting(Finding::problem, finding -> finding.place().row(), Finding::column)
                .containsExactly(tuple(Problem.STRAY_CELL, 3, "F"));
    }

    static Stream<Arguments> unusableFiles() {
        return Stream.of(
                Arguments.of(utf8("%PDF-1.7\n1 0 obj"), "a PDF"),
                Arguments.of("\211PNG\r\n\32\n".getBytes(StandardCharsets.ISO_8859_1), "an image"),
                Arguments.of(utf8("<!DOCTYPE html><table>"), "a web page"),
                Arguments.of(utf8("PK\3\4 and no more"), "damaged"),
                Arguments.of(utf8(""), "empty"),
                Arguments.of(utf8("\uFEFF\r\n,,\r\n"), "empty"),
                Arguments.of(utf8(COVER_HEADER + "\n"), "a header but no rows"),
                Arguments.of(utf8(COVER_HEADER + "\nA,\"Salix,top,F,5\n" + ROW), "unclosed quote"),
                Arguments.of(utf8(COVER_HEADER + "\nA,\"Salix,top,F,5\nA,\"Betula\",top,F,5"), "unclosed quote"),
                Arguments.of(utf8("\"" + COVER_HEADER + "\n" + ROW), "unclosed quote"));
    }

    @ParameterizedTest
    @MethodSource("unusableFiles")
    void anUnusableFileGetsOneErrorThatSaysWhich(byte[] bytes, String cause) {
        Result result = read("site.csv", bytes);

        assertThat(result.tables()).isEmpty();
        assertThat(result.findings()).singleElement().matches(Finding::isError);
        assertThat(result.findings().get(0).message()).contains(cause);
    }
}
