package org.quadrat.tabular.excel;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.quadrat.tabular.FileLimits;
import org.quadrat.tabular.RowBuilder;
import org.quadrat.tabular.file.XmlPart;

/** Text as an {@code .xlsx} file writes it. */
final class XlsxText {
    /** Text may write each of its characters as {@code _x000D_}. */
    private static final int ESCAPE_LENGTH = 7;

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private XlsxText() {}

    static String plain(XmlPart xml) throws XMLStreamException {
        String text = xml.text(ESCAPE_LENGTH);
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))))
                : text;
    }

    /** The runs of a formatted string joined, without their phonetic guides. */
    static String rich(XmlPart xml, FileLimits limits) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            if (xml.is("rPh")) {
                xml.skip();
            } else if (xml.is("t")) {
                RowBuilder.checkCell(text.append(plain(xml)).length(), limits);
            }
        }
        return text.toString();
    }
}
