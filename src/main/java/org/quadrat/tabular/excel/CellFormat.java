package org.quadrat.tabular.excel;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;

/** What a format says that a number is. It never rounds the number, and never adds to what was typed. */
sealed interface CellFormat permits DateCellFormat, NumberCellFormat {
    /** Quoted text, an escaped character, padding, a colour or condition in brackets, or any single character. */
    Pattern TOKEN = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]|(?i:general)|.");

    String text(double value, boolean from1904);

    /** Only the first section counts. The others restyle or hide zeros and negative numbers, which are still there. */
    static CellFormat of(int id, String pattern) {
        List<String> tokens = TOKEN.matcher(pattern)
                .results()
                .map(MatchResult::group)
                .takeWhile(token -> !token.equals(";"))
                .toList();
        return DateUtil.isADateFormat(id, pattern) ? DateCellFormat.of(tokens) : NumberCellFormat.of(tokens);
    }
}
