package org.quadrat.submission;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.quadrat.submission.reading.DatasetReader;

final class DatasetReaderSetup {
    private DatasetReaderSetup() {}

    @Produces
    @Singleton
    static DatasetReader withConfiguredLimits(UploadLimits limits) {
        return new DatasetReader(limits.ofFiles());
    }
}
