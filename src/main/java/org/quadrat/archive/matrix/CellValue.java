package org.quadrat.archive.matrix;

import java.math.BigDecimal;
import java.util.Map;

/** What a matrix's cells hold in place of the summed percent cover. */
public sealed interface CellValue {
    CellValue COVER = new Cover();
    CellValue PRESENCE = new Presence();

    String parameter();

    String description();

    MatrixCell cell(MatrixTaxon taxon, BigDecimal cover);

    record Cover() implements CellValue {
        @Override
        public String parameter() {
            return "cover";
        }

        @Override
        public String description() {
            return "Cells hold percent cover.";
        }

        @Override
        public MatrixCell cell(MatrixTaxon taxon, BigDecimal cover) {
            return new MatrixCell(
                    taxon, cover, cover, cover.stripTrailingZeros().toPlainString());
        }
    }

    record Presence() implements CellValue {
        @Override
        public String parameter() {
            return "presence";
        }

        @Override
        public String description() {
            return "Cells hold 1 for a presence.";
        }

        @Override
        public MatrixCell cell(MatrixTaxon taxon, BigDecimal cover) {
            return new MatrixCell(taxon, cover, BigDecimal.ONE, "1");
        }
    }

    record Classes(String parameter, CoverClasses classes) implements CellValue {
        @Override
        public String description() {
            return "Cover is put into the classes of the scale “%s”. As a number, a class is its midpoint."
                    .formatted(parameter);
        }

        @Override
        public MatrixCell cell(MatrixTaxon taxon, BigDecimal cover) {
            Map.Entry<BigDecimal, String> found = classes.of(cover);
            return new MatrixCell(taxon, cover, found.getKey(), found.getValue());
        }
    }
}
