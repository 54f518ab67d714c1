package org.quadrat.web.submission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadrat.testing.Download;
import org.quadrat.testing.SampleData;
import org.quadrat.testing.Tags;
import org.quadrat.testing.TestArchive;

@QuarkusTest
class LoopBrowserTest {
    private static final String VISIT = "LOOP_KEN_01_20230624";

    /** Rows that repeat a key, once with a sum past 100, and names that need a reviewer. */
    private static final String CARELESS_COVER = """
            @,Leymus mollis,,absolute foliar cover,FALSE,70
            @,Leymus mollis,,absolute foliar cover,FALSE,45
            @,Poa arctika,,absolute foliar cover,FALSE,2
            @,Poa arctika,,absolute foliar cover,FALSE,3
            @,Pyrola sp.,,absolute foliar cover,FALSE,1
            """;

    @Test
    @Tag(Tags.QUICK)
    void aDatasetGoesFromUploadToPublicationWithNoFileEdited(@TempDir Path folder) throws IOException {
        TestArchive.withChecklist();
        SampleData.copy("projects/demo_southcentral_2023", "loop", folder);
        Path environment = folder.resolve("environment.csv");
        Files.writeString(
                folder.resolve("vegetation_cover.csv"), CARELESS_COVER.replace("@", VISIT), StandardOpenOption.APPEND);
        Files.writeString(
                environment,
                Files.readAllLines(environment).get(1).replace("well drained", "poorly drained"),
                StandardOpenOption.APPEND);
        int visits = Download.read(folder.resolve("site_visit.csv")).rows().size();

        new Loop(RestAssured.port).walk("loop_southcentral_2023", visits, wizard -> wizard.upload(folder));

        assertThat(Download.of("/tables/vegetation_cover.csv?visit=" + VISIT).rows())
                .extracting("name_original", "name_accepted", "cover_percent")
                .containsOnlyOnce(
                        tuple("Leymus mollis", "Leymus mollis", "100"),
                        tuple("Poa arctika", "Poa arctica", "5"),
                        tuple("Pyrola sp.", "Pyrola", "1"));
        assertThat(Download.of("/tables/environment.csv?visit=" + VISIT).column("drainage"))
                .containsExactly("well drained");
    }
}
