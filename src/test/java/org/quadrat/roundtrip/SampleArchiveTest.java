package org.quadrat.roundtrip;
import org.quadrat.testing.SourceFiles;
import org.quadrat.testing.Scripted;
import org.junit.jupiter.api.BeforeEach;
import io.quarkus.test.junit.QuarkusTest;
import org.quadrat.testing.TestArchive;
import io.restassured.specification.RequestSpecification;

@QuarkusTest
class SampleArchiveTest extends WholeArchive {
 @BeforeEach
 void load() { TestArchive.withSampleProjects(); }

 @Override
 SourceFiles source() { return SourceFiles.sample(); }

 @Override
 RequestSpecification request() { return Scripted.anonymous(); }
}
