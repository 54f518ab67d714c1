package org.quadrat.roundtrip;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.specification.RequestSpecification;
import org.junit.jupiter.api.BeforeEach;
import org.quadrat.testing.Scripted;
import org.quadrat.testing.SourceFiles;
import org.quadrat.testing.TestArchive;

@QuarkusTest
class SampleArchiveTest extends WholeArchive {
    @BeforeEach
    void load() {
        TestArchive.withSampleProjects();
    }

    @Override
    SourceFiles source() {
        return SourceFiles.sample();
    }

    @Override
    RequestSpecification request() {
        return Scripted.anonymous();
    }
}
