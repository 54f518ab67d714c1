package org.quadrat.tabular.excel;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.ColumnInfoRecord;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.MulRKRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RKRecord;
import org.apache.poi.hssf.record.RecordFactory;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.ss.usermodel.FormulaError;
import org.jspecify.annotations.Nullable;
import org.quadrat.tabular.FileLimits;
import org.quadrat.tabular.Row;
import org.quadrat.tabular.RowBuilder;
import org.quadrat.tabular.Rows;
import org.quadrat.tabular.UnreadableFile;

/** One pass over the records of an Excel 97-2003 sheet. A formula gives the result that was saved with it. */
final class XlsRows implements Rows {
    private final RecordInputStream records;
    private final List<String> strings;
    private final CellFormats formats;
    private final RowBuilder row;
    private final HiddenCells hidden = new HiddenCells();
    private final BitSet hiddenRows = new BitSet();
    private @Nullable Row finished;
    private int number;
    private int formulaColumn;

    /** Charts are nested in a sheet between opening and closing records of their own, and hold numbers too. */
    private int depth;

    private boolean ended;

    XlsRows(RecordInputStream records, List<String> strings, CellFormats formats, FileLimits limits) {
        this.records = records;
        this.strings = strings;
        this.formats = formats;
        this.row = new RowBuilder(limits);
    }

    @Override
    public @Nullable Row next() {
        finished = null;
        try {
            while (finished == null && !ended) {
                readRecord(XlsWorkbook.advance(records));
            }
        } catch (RuntimeException failure) {
            throw UnreadableFile.because(failure);
        }
        if (finished != null) {
            hidden.note(finished, hiddenRows.get(finished.number()));
        }
        return finished;
    }

    private void readRecord(short type) {
        if (type == BOFRecord.sid) {
            depth++;
        } else if (depth == 0) {
            throw new IllegalStateException("The sheet does not begin where the workbook says");
        } else if (type == EOFRecord.sid) {
            depth--;
            ended = depth == 0;
            finished = ended ? row.finish(number) : null;
        } else if (depth == 1) {
            readCell(type);
        }
    }

    private void readCell(short type) {
        switch (type) {
            case LabelSSTRecord.sid -> {
                LabelSSTRecord cell = new LabelSSTRecord(records);
                put(cell, strings.get(cell.getSSTIndex()));
            }
            case LabelRecord.sid -> {
                LabelRecord cell = new LabelRecord(records);
                put(cell, cell.getValue());
            }
            case NumberRecord.sid -> {
                NumberRecord cell = new NumberRecord(records);
                put(cell, formats.text(cell.getValue(), cell.getXFIndex()));
            }
            case RKRecord.sid -> {
                RKRecord cell = new RKRecord(records);
                put(cell, formats.text(cell.getRKNumber(), cell.getXFIndex()));
            }
            case MulRKRecord.sid -> {
                for (NumberRecord cell : RecordFactory.convertRKRecords(new MulRKRecord(records))) {
                    put(cell, formats.text(cell.getValue(), cell.getXFIndex()));
                }
            }
            case BoolErrRecord.sid -> {
                BoolErrRecord cell = new BoolErrRecord(records);
                put(cell, cell.isBoolean() ? text(cell.getBooleanValue()) : error(cell.getErrorValue()));
            }
            case FormulaRecord.sid -> {
                FormulaRecord cell = new FormulaRecord(records);
                formulaColumn = cell.getColumn();
                put(cell, result(cell));
            }
            case StringRecord.sid -> put(formulaColumn, new StringRecord(records).getString());
            case RowRecord.sid -> {
                RowRecord described = new RowRecord(records);
                hiddenRows.set(described.getRowNumber() + 1, described.getZeroHeight());
            }
            case ColumnInfoRecord.sid -> {
                ColumnInfoRecord columns = new ColumnInfoRecord(records);
                if (columns.getHidden()) {
                    hidden.hideColumns(columns.getFirstColumn(), columns.getLastColumn());
                }
            }
            case MergeCellsRecord.sid -> {
                MergeCellsRecord merged = new MergeCellsRecord(records);
                IntStream.range(0, merged.getNumAreas())
                        .forEach(area ->
                                hidden.mergedDownTo(merged.getAreaAt(area).getLastRow() + 1));
            }
            default -> {}
        }
    }

    /** A result that is text follows in a record of its own. */
    private String result(FormulaRecord cell) {
        return switch (cell.getCachedResultTypeEnum()) {
            case NUMERIC -> formats.text(cell.getValue(), cell.getXFIndex());
            case BOOLEAN -> text(cell.getCachedBooleanValue());
            case ERROR -> error(cell.getCachedErrorValue());
            default -> "";
        };
    }

    private void put(CellValueRecordInterface cell, String text) {
        int stated = cell.getRow() + 1;
        if (stated < number) {
            throw new IllegalStateException("Row " + stated + " follows row " + number);
        }
        if (stated > number) {
            finished = row.finish(number);
            number = stated;
        }
        put(cell.getColumn(), text);
    }

    private void put(int column, String text) {
        try {
            row.put(column, text);
        } catch (UnreadableFile refusal) {
            throw refusal.inRow(number);
        }
    }

    private static String text(boolean value) {
        return value ? "TRUE" : "FALSE";
    }

    private static String error(int code) {
        return FormulaError.forInt(code).getString();
    }

    @Override
    public List<String> unseenUnder(int headerRow) {
        return hidden.warnings(headerRow);
    }

    @Override
    public void close() {
        ended = true;
    }
}
