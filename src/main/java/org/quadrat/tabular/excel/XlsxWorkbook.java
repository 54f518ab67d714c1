package org.quadrat.tabular.excel;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.quadrat.tabular.Format;
import org.quadrat.tabular.Sheet;
import org.quadrat.tabular.file.LimitedZip;
import org.quadrat.tabular.file.UploadAllowance;
import org.quadrat.tabular.file.XmlPart;

/** The sheets of an {@code .xlsx} file. Only its shared strings and number formats are kept in memory. */
public final class XlsxWorkbook {
    public static final String MAIN_PART = "xl/workbook.xml";

    private final LimitedZip zip;
    private final UploadAllowance allowance;
    private final List<String> strings = new ArrayList<>();
    private final CellFormats formats = new CellFormats();
    private final Map<String, String> worksheetParts = new HashMap<>();

    private XlsxWorkbook(LimitedZip zip, UploadAllowance allowance) {
        this.zip = zip;
        this.allowance = allowance;
    }

    public static List<Sheet> sheets(String name, LimitedZip zip, UploadAllowance allowance)
            throws IOException, XMLStreamException {
        XlsxWorkbook workbook = new XlsxWorkbook(zip, allowance);
        workbook.readRelations();
        return workbook.readSheets(name);
    }

    private void readRelations() throws IOException, XMLStreamException {
        Map<String, String> sharedParts = new HashMap<>();
        try (XmlPart xml = part("xl/_rels/workbook.xml.rels")) {
            while (xml.next()) {
                String type = xml.attribute("Type").replaceFirst("^.*/", "");
                String target = xml.attribute("Target");
                String path = target.startsWith("/") ? target.substring(1) : "xl/" + target;
                if (type.equals("worksheet")) {
                    worksheetParts.put(allowance.hold(xml.attribute("Id")), allowance.hold(path));
                } else if ((type.equals("sharedStrings") || type.equals("styles")) && zip.has(path)) {
                    sharedParts.put(type, path);
                }
            }
        }
        String stringsPart = sharedParts.get("sharedStrings");
        if (stringsPart != null) {
            readStrings(stringsPart);
        }
        String stylesPart = sharedParts.get("styles");
        if (stylesPart != null) {
            readStyles(stylesPart);
        }
    }

    private void readStrings(String path) throws IOException, XMLStreamException {
        try (XmlPart xml = part(path)) {
            while (xml.next()) {
                if (xml.is("si")) {
                    strings.add(allowance.hold(XlsxText.rich(xml, allowance.limits())));
                }
            }
        }
    }

    private void readStyles(String path) throws IOException, XMLStreamException {
        try (XmlPart xml = part(path)) {
            while (xml.next()) {
                // The same elements recur under named and conditional styles, which cells do not refer to.
                if (xml.is("numFmts") || xml.is("cellXfs")) {
                    readStyleList(xml);
                }
            }
        }
    }

    private void readStyleList(XmlPart xml) throws XMLStreamException {
        for (int list = xml.depth(); xml.nextWithin(list); ) {
            int id = Integer.parseInt("0" + xml.attribute("numFmtId"));
            if (xml.is("numFmt")) {
                formats.addFormat(id, allowance.hold(xml.attribute("formatCode")));
            } else if (xml.is("xf")) {
                formats.addStyle(id);
            }
        }
    }

    private List<Sheet> readSheets(String name) throws IOException, XMLStreamException {
        List<Sheet> sheets = new ArrayList<>();
        try (XmlPart xml = part(MAIN_PART)) {
            while (xml.next()) {
                if (xml.is("workbookPr") && List.of("1", "true").contains(xml.attribute("date1904"))) {
                    formats.countDaysFrom1904(true);
                }
                // Removing the part keeps two sheets from sharing it, which would multiply the unpacked size.
                String path = xml.is("sheet") ? worksheetParts.get(xml.attribute("id")) : null;
                if (path != null) {
                    worksheetParts.values().removeIf(path::equals);
                    allowance.countFiles(1);
                    sheets.add(new Worksheet(
                            Worksheet.name(name, xml.attribute("name")),
                            Format.XLSX,
                            xml.attribute("state").toLowerCase(Locale.ROOT).endsWith("hidden"),
                            () -> new XlsxRows(part(path), strings, formats, allowance.limits())));
                }
            }
        }
        return sheets;
    }

    private XmlPart part(String path) throws IOException, XMLStreamException {
        return new XmlPart(zip.read(path), allowance.limits());
    }
}
