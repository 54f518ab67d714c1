package org.quadrat.tabular.gis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What LibreOffice writes and GDAL does not: formats, repeats, comments and hidden cells. */
class OdsTest {
    private static final String STYLES = """
            <number-style name="code"><text>P</text><number min-integer-digits="3"/></number-style>
            <date-style name="month"><month/><text>-</text><year/></date-style>
            <style name="coded" data-style-name="code"/><style name="monthly" data-style-name="month"/>""";

    @TempDir
    Path folder;

    private GisFiles.Read read(String table) throws IOException {
        String content = "<document-content>" + STYLES + "<table name='One'>" + table + "</table></document-content>";
        return GisFiles.read(GisFiles.zip(
                folder.resolve("book.ods"),
                Map.of(
                        "mimetype", "application/vnd.oasis.opendocument.spreadsheet".getBytes(StandardCharsets.UTF_8),
                        "content.xml", content.getBytes(StandardCharsets.UTF_8))));
    }

    @Test
    void aFormatSaysWhatAValueIsButNeverRoundsIt() throws IOException {
        assertThat(read("""
                <table-column default-cell-style-name="coded"/><table-row>
                <table-cell value-type="float" value="7"><p>P007</p></table-cell>
                <table-cell value-type="float" value="1.255"><p>1,26</p></table-cell>
                <table-cell value-type="percentage" value="0.125"><p>13 %</p></table-cell>
                <table-cell value-type="date" date-value="2019-07-01" style-name="monthly"/>
                <table-cell value-type="time" time-value="PT64H51M43S"/>
                <table-cell value-type="boolean" boolean-value="true"><p>WAHR</p></table-cell>
                <table-cell formula="of:=1/0" value-type="float" value="0"><p>#DIV/0!</p></table-cell>
                <table-cell><annotation><p>Check</p></annotation><p>Salix<s c="2"/><span>alba</span></p><p>L.</p></table-cell>
                </table-row>""").onlySheet())
                .containsExactly("P007|1.255|12.5%|Jul-2019|64:51:43|TRUE|#DIV/0!|Salix  alba\nL.");
    }

    @Test
    void repeatsAreWrittenOutAndPaddingIsNot() throws IOException {
        GisFiles.Read read = read("""
                <table-row><table-cell/></table-row><table-row number-rows-repeated="2" visibility="filter">
                <table-cell number-columns-repeated="2"/><table-cell number-columns-repeated="2"><p>x</p></table-cell>
                <table-cell number-columns-repeated="16380"/></table-row>
                <table-row number-rows-repeated="2000000000"><table-cell number-columns-repeated="16384"/></table-row>""");

        assertThat(read.onlySheet()).containsExactly("||x|x", "||x|x");
        assertThat(read.warnings()).singleElement().asString().contains("hidden or filtered");
    }

    @Test
    void repeatsCountAtTheirFullSize() throws IOException {
        assertThat(read("""
                <table-row number-rows-repeated="4000000">
                <table-cell number-columns-repeated="4000"><p>x</p></table-cell></table-row>""").refusals().get("book.ods")).contains("Unpacked, the upload is larger");
    }
}
