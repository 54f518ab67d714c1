package org.quadrat.upgrade;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.FilenameUtils;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** The files that requests send. A zip or workbook is packed from the folder of its name, so that all are kept as text. */
record InputFiles(Path folder) {
    byte[] bytes(String name) throws IOException {
        var out = new ByteArrayOutputStream();
        switch (FilenameUtils.getExtension(name)) {
            case "zip" -> writeZip(membersOf(name), out);
            case "xlsx" -> writeWorkbook(membersOf(name), out);
            default -> Files.copy(folder.resolve(name), out);
        }
        return out.toByteArray();
    }

    private List<Path> membersOf(String name) throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve(FilenameUtils.getBaseName(name)))) {
            return files.sorted().toList();
        }
    }

    private static void writeZip(List<Path> files, OutputStream out) throws IOException {
        try (var zip = new ZipOutputStream(out)) {
            for (Path file : files) {
                zip.putNextEntry(new ZipEntry(file.getFileName().toString()));
                Files.copy(file, zip);
            }
        }
    }

    private static void writeWorkbook(List<Path> files, OutputStream out) throws IOException {
        try (var workbook = new XSSFWorkbook()) {
            for (Path file : files) {
                Sheet sheet = workbook.createSheet(FilenameUtils.getBaseName(file.toString()));
                try (var records = CsvReader.builder().ofCsvRecord(file)) {
                    for (CsvRecord record : records) {
                        Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
                        for (int column = 0; column < record.getFieldCount(); column++) {
                            row.createCell(column).setCellValue(record.getField(column));
                        }
                    }
                }
            }
            workbook.write(out);
        }
    }
}
