package org.quadrat.submission.recheck;

import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.Table;
import org.quadrat.submission.draft.DraftRow;

/** A workbook's cell was read without its format: a month as its first day, or metres as centimetres. */
@Singleton
class MisreadCells implements PastFault {
    @Override
    public List<Suspicion> in(KeptDataset dataset) {
        Map<String, Set<String>> sites = new HashMap<>();
        for (FileReadAgain file : dataset.files()) {
            for (Table table : file.upload().foreignFormat() == null ? Table.akveg() : List.<Table>of()) {
                sites.put(
                        ("%s has cells of %s that are read otherwise today. A date may have a day or year that nobody wrote, "
                                        + "or a number may lack the unit or text that its format shows.")
                                .formatted(file.upload().name(), table.tableName()),
                        file.sitesWhereItDiffers(
                                dataset,
                                table,
                                DraftRow::number,
                                table.fields().stream().map(Field::name).toList()));
            }
        }
        return Suspicion.about(sites);
    }
}
