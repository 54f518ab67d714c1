package org.quadrat.submission.recheck;

import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quadrat.catalog.Table;

/** Such as a confidential plot that kept the accuracy of its true position, or a plot with the area of its transect. */
@Singleton
class MistranslatedPlots implements PastFault {
    private static final Map<Table, List<String>> FIELDS = Map.of(
            Table.SITE,
                    List.of("latitude_dd", "longitude_dd", "h_datum", "h_error_m", "plot_dimensions_m", "cover_method"),
            Table.SITE_VISIT, List.of("observe_date", "structural_class"));

    @Override
    public List<Suspicion> in(KeptDataset dataset) {
        Map<String, Set<String>> sites = new HashMap<>();
        for (FileReadAgain file : dataset.translatedFiles()) {
            FIELDS.forEach((table, fields) -> fields.forEach(field -> sites.put(
                    file.upload().name() + " gives another " + field + " today.",
                    file.sitesWhereItDiffers(dataset, table, FileReadAgain.by(table, "site_code"), List.of(field)))));
        }
        return Suspicion.about(sites);
    }
}
