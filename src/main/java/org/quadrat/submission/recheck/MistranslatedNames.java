package org.quadrat.submission.recheck;

import jakarta.inject.Singleton;
import java.util.List;
import org.quadrat.catalog.Table;

@Singleton
class MistranslatedNames implements PastFault {
    @Override
    public List<Suspicion> in(KeptDataset dataset) {
        Table cover = Table.VEGETATION_COVER;
        return dataset.translatedFiles().stream()
                .flatMap(file -> Suspicion.about(
                        file.upload().name()
                                + " gives fuller names today. A qualifier, an author or an infraspecific epithet was dropped.",
                        file.sitesWhereItDiffers(
                                dataset, cover, FileReadAgain.by(cover, "site_visit_code"), List.of("name_original")))
                        .stream())
                .toList();
    }
}
