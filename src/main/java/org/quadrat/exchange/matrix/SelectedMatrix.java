package org.quadrat.exchange.matrix;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.quadrat.archive.matrix.Matrices;
import org.quadrat.archive.matrix.MatrixCell;
import org.quadrat.archive.matrix.MatrixOptions;
import org.quadrat.archive.matrix.MatrixOutline;
import org.quadrat.archive.matrix.MatrixRow;
import org.quadrat.archive.matrix.MatrixTaxon;
import org.quadrat.archive.selection.Selection;
import org.quadrat.exchange.ExportFile;
import org.quadrat.exchange.extract.Provenance;
import org.quadrat.exchange.extract.Readme;
import org.quadrat.tabular.output.CsvOutput;

/** A matrix whose columns are known, and whose rows can be read as often as needed. */
public record SelectedMatrix(Matrices matrices, Selection selection, MatrixOptions options, MatrixOutline outline) {
    public void forEachRow(Consumer<MatrixRow> action) {
        matrices.forEachRow(selection, options, action);
    }

    /** Each taxon's column by its name, from 0. */
    public Map<String, Integer> positions() {
        Map<String, Integer> positions = new HashMap<>();
        outline.taxa().forEach(taxon -> positions.put(taxon.name(), positions.size()));
        return positions;
    }

    public Readme readme(ExportFile file, Provenance provenance) {
        return new Readme(file, provenance)
                .section("Notices", outline.notices())
                .section("The matrix", options.describe());
    }

    /** Writes the header and a row for each visit, with 0 where a taxon was not recorded. */
    void writeWide(CsvOutput csv, Function<MatrixCell, Object> value) {
        csv.row(Stream.concat(
                        Stream.of("site_visit_code"), outline.taxa().stream().map(MatrixTaxon::name))
                .toList());
        Map<String, Integer> positions = positions();
        forEachRow(row -> {
            List<Object> cells = new ArrayList<>(Collections.nCopies(positions.size() + 1, "0"));
            cells.set(0, row.visit().code());
            row.cells()
                    .forEach(cell ->
                            cells.set(requireNonNull(positions.get(cell.taxon().name())) + 1, value.apply(cell)));
            csv.row(cells);
        });
        csv.flush();
    }
}
