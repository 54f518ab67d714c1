package org.quadrat.tabular.excel;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;
import org.quadrat.tabular.file.UploadAllowance;
import org.quadrat.tabular.file.XmlPart;

/** The formats of an {@code .ods} file's cells, put into Excel's terms so that both give the same text. */
final class OdsFormats {
    private static final int LONGEST_PATTERN = 255;

    /** What each takes of memory beyond its name, in characters. */
    private static final String FORMAT_WEIGHT = " ".repeat(4 * LONGEST_PATTERN);

    private final UploadAllowance allowance;
    private final Map<String, CellFormat> formats = new HashMap<>();
    private final Map<String, String> formatOfStyle = new HashMap<>();

    OdsFormats(UploadAllowance allowance) {
        this.allowance = allowance;
    }

    /** Takes the current element if it is a format or a style. */
    void note(XmlPart xml) throws XMLStreamException {
        if (xml.is("style")) {
            String own = xml.attribute("data-style-name");
            String format = own.isEmpty() ? formatOfStyle.get(xml.attribute("parent-style-name")) : own;
            if (format != null) {
                formatOfStyle.put(allowance.hold(xml.attribute("name")), allowance.hold(format));
            }
        } else if (xml.is("number-style") || xml.is("date-style") || xml.is("time-style")) {
            String name = allowance.hold(xml.attribute("name"));
            allowance.hold(FORMAT_WEIGHT);
            boolean number = xml.is("number-style");
            List<String> tokens = tokens(xml);
            formats.put(name, number ? NumberCellFormat.of(tokens) : DateCellFormat.of(tokens));
        }
    }

    private static List<String> tokens(XmlPart xml) throws XMLStreamException {
        List<String> tokens = new ArrayList<>();
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            switch (xml.name()) {
                case "number" -> {
                    int zeros = NumberUtils.toInt(xml.attribute("min-integer-digits"));
                    tokens.addAll(
                            zeros > 1 ? Collections.nCopies(Math.min(zeros, LONGEST_PATTERN), "0") : List.of("#"));
                }
                case "text" -> tokens.add('"' + StringUtils.left(xml.text(1), LONGEST_PATTERN) + '"');
                case "scientific-number" -> tokens.add("E");
                case "fraction" -> tokens.add("/");
                // A format with conditions is that of negative numbers or zero, whose text is not for all values.
                case "map" -> tokens.add("[>]");
                case "year" -> tokens.add("y");
                case "month" -> tokens.add("m");
                case "day" -> tokens.add("d");
                default -> {}
            }
            if (tokens.stream().mapToInt(String::length).sum() > LONGEST_PATTERN) {
                xml.skip();
                return List.of();
            }
        }
        return tokens;
    }

    String number(String stored, String style) {
        return (formatOf(style) instanceof NumberCellFormat format ? format : NumberCellFormat.GENERAL)
                .text(Double.parseDouble(stored), false);
    }

    static String percent(String stored) {
        return NumberCellFormat.of(List.of("0", "%")).text(Double.parseDouble(stored), false);
    }

    String date(String stored, String style) {
        return (formatOf(style) instanceof DateCellFormat format ? format : DateCellFormat.WHOLE).textOfIso(stored);
    }

    /** Degrees that were typed as 64:51:43 are stored as a time too. */
    static String time(String stored) {
        double days =
                Duration.parse(stored).toMillis() / (double) Duration.ofDays(1).toMillis();
        return new DateCellFormat(false, false, false, days >= 1).text(days, false);
    }

    private @Nullable CellFormat formatOf(String style) {
        return formats.get(formatOfStyle.getOrDefault(style, ""));
    }
}
