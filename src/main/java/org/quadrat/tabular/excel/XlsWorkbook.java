package org.quadrat.tabular.excel;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.common.UnicodeString;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.quadrat.tabular.Format;
import org.quadrat.tabular.Sheet;
import org.quadrat.tabular.UnreadableFile;
import org.quadrat.tabular.file.FileSignature;
import org.quadrat.tabular.file.UploadAllowance;

/**
 * The sheets of an Excel 97-2003 file. It is read record by record, since POI's own model of a workbook takes many
 * times the size of the file.
 */
public final class XlsWorkbook {
    private static final String STREAM = "Workbook";

    private final DirectoryNode document;
    private final UploadAllowance allowance;
    private final List<String> strings = new ArrayList<>();
    private final CellFormats formats = new CellFormats();
    private final Set<Integer> sheetOffsets = new HashSet<>();

    private XlsWorkbook(DirectoryNode document, UploadAllowance allowance) {
        this.document = document;
        this.allowance = allowance;
    }

    public static List<Sheet> sheets(String name, DirectoryNode document, UploadAllowance allowance)
            throws IOException {
        if (document.hasEntryCaseInsensitive("EncryptedPackage")) {
            throw locked();
        }
        if (document.hasEntryCaseInsensitive(STREAM)) {
            return new XlsWorkbook(document, allowance).readSheets(name);
        }
        throw document.hasEntryCaseInsensitive("Book")
                ? UnreadableFile.unreadable("The workbook is from Excel 95 or earlier. Save it as .xlsx.")
                : FileSignature.refusal(UnreadableFile.Kind.NOT_A_TABLE, "an Office document other than a workbook");
    }

    private List<Sheet> readSheets(String name) throws IOException {
        List<Sheet> sheets = new ArrayList<>();
        RecordInputStream records = recordsFrom(0);
        while (advance(records) != EOFRecord.sid) {
            switch (records.getSid()) {
                case FilePassRecord.sid -> throw locked();
                case DateWindow1904Record.sid -> formats.countDaysFrom1904(records.readShort() == 1);
                case ExtendedFormatRecord.sid -> formats.addStyle(new ExtendedFormatRecord(records).getFormatIndex());
                case FormatRecord.sid -> {
                    FormatRecord format = new FormatRecord(records);
                    formats.addFormat(format.getIndexCode(), allowance.hold(format.getFormatString()));
                }
                case SSTRecord.sid -> readStrings(records);
                case BoundSheetRecord.sid -> sheets.add(sheet(name, new BoundSheetRecord(records)));
                default -> {}
            }
        }
        return sheets;
    }

    private Sheet sheet(String name, BoundSheetRecord sheet) {
        allowance.countFiles(1);
        if (!sheetOffsets.add(sheet.getPositionOfBof())) {
            throw new IllegalStateException("Two sheets share their records");
        }
        return new Worksheet(
                Worksheet.name(name, sheet.getSheetname()),
                Format.XLS,
                sheet.isHidden() || sheet.isVeryHidden(),
                () -> new XlsRows(recordsFrom(sheet.getPositionOfBof()), strings, formats, allowance.limits()));
    }

    private void readStrings(RecordInputStream records) {
        records.readInt(); // How often the strings are used.
        for (int left = records.readInt(); left > 0; left--) {
            strings.add(allowance.hold(new UnicodeString(records).getString()));
        }
    }

    /** The stream holds no resource of its own: closing the file ends it. */
    private RecordInputStream recordsFrom(int offset) throws IOException {
        InputStream in = document.createDocumentInputStream(document.getEntryCaseInsensitive(STREAM));
        in.skipNBytes(offset);
        return new RecordInputStream(new BufferedInputStream(in));
    }

    /** Moves to the next record, whatever is left of this one, and returns its type. */
    static short advance(RecordInputStream records) {
        if (records.remaining() > 0) {
            records.readRemainder();
        }
        if (!records.hasNextRecord()) {
            throw new IllegalStateException("The records end before their closing one");
        }
        records.nextRecord();
        return records.getSid();
    }

    private static UnreadableFile locked() {
        return UnreadableFile.unreadable("The workbook is protected by a password. Save a copy without one.");
    }
}
