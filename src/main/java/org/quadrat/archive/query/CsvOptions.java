package org.quadrat.archive.query;

import java.util.List;
import java.util.Optional;
import org.quadrat.archive.selection.Parameters;
import org.quadrat.catalog.Field;

/**
 * How a table is written as CSV.
 *
 * @param sentinel whether a missing number is written as AKVEG's -999
 * @param byteOrderMark whether the file begins with the mark by which Excel knows UTF-8
 */
public record CsvOptions(boolean sentinel, boolean byteOrderMark) {
    public static final String MISSING = "missing";
    public static final String BOM = "bom";
    public static final List<String> PARAMETERS = List.of(MISSING, BOM);

    public static CsvOptions read(Parameters options) {
        Optional<String> missing = options.one(MISSING);
        if (missing.isPresent() && !missing.get().equals(Field.SENTINEL.toPlainString())) {
            throw Parameters.refusal(MISSING, missing.get(), "Give -999, or leave it out for empty cells.");
        }
        return new CsvOptions(missing.isPresent(), options.flag(BOM));
    }
}
