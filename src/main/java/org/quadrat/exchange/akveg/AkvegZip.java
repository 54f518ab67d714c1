package org.quadrat.exchange.akveg;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.quadrat.archive.photo.Photos;
import org.quadrat.archive.query.CsvOptions;
import org.quadrat.archive.query.TableCsv;
import org.quadrat.archive.query.TableRows;
import org.quadrat.archive.query.TableView;
import org.quadrat.archive.selection.Selection;
import org.quadrat.exchange.Export;
import org.quadrat.exchange.ExportFile;
import org.quadrat.exchange.ExportRequest;
import org.quadrat.exchange.extract.Provenance;
import org.quadrat.exchange.extract.Provenances;
import org.quadrat.exchange.extract.Readme;
import org.quadrat.tabular.output.ZipOutput;

@ApplicationScoped
public class AkvegZip implements Export {
    private final Provenances provenances;
    private final TableCsv tables;
    private final TableRows rows;
    private final BundledPictures pictures;

    AkvegZip(Provenances provenances, TableCsv tables, TableRows rows, BundledPictures pictures) {
        this.rows = rows;
        this.provenances = provenances;
        this.tables = tables;
        this.pictures = pictures;
    }

    @Override
    public ExportFile file() {
        return ExportFile.AKVEG_ZIP;
    }

    @Override
    public void check(ExportRequest request) {
        CsvOptions.read(request.selection().options());
    }

    @Override
    public void write(ExportRequest request, OutputStream out) {
        ZipOutput.write(out, zip -> fill(zip, provenances.of(request), Map.of()));
    }

    /** @param foreword further sections of the README, by heading */
    public void fill(ZipOutput zip, Provenance provenance, Map<String, List<String>> foreword) {
        Selection selection = provenance.request().selection();
        CsvOptions options = CsvOptions.read(selection.options());
        List<TableView> views = Bundle.tables(selection, rows);
        Readme readme = Bundle.readme(file(), provenance, views);
        List<Photos.BestFile> pictureFiles = pictures.of(selection);
        BundledPictures.describe(pictureFiles, readme);
        foreword.forEach(readme::section);
        readme.addTo(zip);
        DataPackage described = new DataPackage(provenance);
        for (TableView view : views) {
            zip.add(view.query().name() + ".csv", out -> tables.write(view, options, out));
            described.add(view.query(), zip.members().get(zip.members().size() - 1));
        }
        zip.csv(
                Bundle.CITATIONS + ".csv",
                Bundle.CITATION_HEADINGS,
                csv -> Bundle.citations(provenance).forEach(csv::row));
        zip.text("datapackage.json", described.json());
        pictures.addTo(zip, pictureFiles);
    }
}
