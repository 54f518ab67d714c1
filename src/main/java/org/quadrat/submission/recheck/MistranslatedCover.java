package org.quadrat.submission.recheck;

import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.quadrat.catalog.Table;
import org.quadrat.submission.draft.DraftRow;

@Singleton
class MistranslatedCover implements PastFault {
    @Override
    public List<Suspicion> in(KeptDataset dataset) {
        Table cover = Table.VEGETATION_COVER;
        Function<DraftRow, Object> plant = FileReadAgain.by(cover, "site_visit_code", "name_original");
        Map<String, Set<String>> sites = new HashMap<>();
        for (FileReadAgain file : dataset.translatedFiles()) {
            sites.put(
                    file.upload().name()
                            + " gives other cover today. An absence may be stored as a trace, "
                            + "a class as the wrong percent, or a total added to its layers.",
                    file.sitesWhereItDiffers(dataset, cover, plant, List.of("cover_percent")));
            sites.put(
                    file.upload().name()
                            + " has plants that are stored as living, which it does not say that they are.",
                    file.sitesWhereItDiffers(dataset, cover, plant, List.of("dead_status")));
        }
        return Suspicion.about(sites);
    }
}
