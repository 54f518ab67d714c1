package org.quadrat.tabular.excel;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.quadrat.tabular.FileLimits;
import org.quadrat.tabular.Format;
import org.quadrat.tabular.Sheet;
import org.quadrat.tabular.UnreadableFile;
import org.quadrat.tabular.file.FileBytes;
import org.quadrat.tabular.file.FileSignature;
import org.quadrat.tabular.file.LimitedZip;
import org.quadrat.tabular.file.ScratchFolder;
import org.quadrat.tabular.file.UploadAllowance;
import org.quadrat.tabular.file.XmlPart;

/**
 * The sheets of an {@code .ods} file. They all lie in one XML file, which is read once and its rows written to a scratch
 * folder, so that a pass over the last sheet need not go through the others.
 */
public final class OdsWorkbook {
    private static final String CONTENT = "content.xml";
    private static final String STYLES = "styles.xml";
    private static final String MANIFEST = "META-INF/manifest.xml";

    private OdsWorkbook() {}

    public static boolean isOpenDocument(LimitedZip zip) {
        return zip.has("mimetype") && zip.has(CONTENT);
    }

    public static List<Sheet> sheets(String name, LimitedZip zip, UploadAllowance allowance, ScratchFolder scratch)
            throws IOException, XMLStreamException {
        requireOpenSpreadsheet(zip, allowance.limits());
        OdsFormats formats = new OdsFormats(allowance);
        if (zip.has(STYLES)) {
            try (XmlPart xml = new XmlPart(zip.read(STYLES), allowance.limits())) {
                while (xml.next()) {
                    formats.note(xml);
                }
            }
        }
        List<Sheet> sheets = new ArrayList<>();
        Set<String> hidingStyles = new HashSet<>();
        String style = "";
        try (XmlPart xml = new XmlPart(zip.read(CONTENT), allowance.limits())) {
            while (xml.next()) {
                if (xml.is("table")) {
                    allowance.countFiles(1);
                    String title = Worksheet.name(name, xml.attribute("name"));
                    boolean hidden = hidingStyles.contains(xml.attribute("style-name"));
                    Path file = scratch.file(String.valueOf(sheets.size()));
                    HiddenCells unseen = OdsTable.copy(xml, formats, allowance, file);
                    sheets.add(new Worksheet(title, Format.ODS, hidden, () -> SpooledRows.read(file, unseen)));
                } else if (xml.is("dde-links")) {
                    xml.skip();
                } else if (xml.is("table-properties")
                        && xml.attribute("display").equals("false")) {
                    hidingStyles.add(allowance.hold(style));
                } else {
                    style = xml.is("style") ? xml.attribute("name") : style;
                    formats.note(xml);
                }
            }
        }
        return sheets;
    }

    private static void requireOpenSpreadsheet(LimitedZip zip, FileLimits limits)
            throws IOException, XMLStreamException {
        FileBytes type = () -> zip.read("mimetype");
        if (!new String(type.first(100), StandardCharsets.ISO_8859_1).contains("opendocument.spreadsheet")) {
            throw FileSignature.refusal(UnreadableFile.Kind.NOT_A_TABLE, "an OpenDocument file other than a workbook");
        }
        if (zip.has(MANIFEST)) {
            try (XmlPart xml = new XmlPart(zip.read(MANIFEST), limits)) {
                while (xml.next()) {
                    if (xml.is("encryption-data")) {
                        throw UnreadableFile.unreadable("The workbook is protected by a password. Send one without.");
                    }
                }
            }
        }
    }
}
