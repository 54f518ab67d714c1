package org.quadrat.submission.recheck;

import jakarta.inject.Singleton;
import java.util.List;
import org.quadrat.submission.finding.Finding;

/** Today's translation asks about, or refuses, what an earlier one took for granted. */
@Singleton
class UnaskedQuestions implements PastFault {
    @Override
    public List<Suspicion> in(KeptDataset dataset) {
        return dataset.translatedFiles().stream()
                .flatMap(file -> file.today().findings().stream()
                        .filter(Finding::isError)
                        .map(error -> file.upload().name() + " would not be taken as it is today. " + error.message()))
                .flatMap(reason -> Suspicion.about(reason, dataset.sites()).stream())
                .toList();
    }
}
