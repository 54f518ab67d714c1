package org.quadrat.access.routes;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.arc.Arc;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.access.Organizations;
import org.quadrat.submission.review.Reviewing;
import org.quadrat.submission.store.NewSubmissions;
import org.quadrat.submission.upload.Uploads;
import org.quadrat.taxonomy.Checklists;
import org.quadrat.testing.TestArchive;

/** The records that the route table's examples name. The hidden ones are full of markers. */
public final class Fixtures {
    public static final String PROJECT = "access_open";
    public static final String PRIVATE_PROJECT = "zqveiled_project";
    public static final String PRIVATE_SITE = "ZQVEILED-1";
    public static final String GENERALISED_SITE = "ACCESS-COARSE";
    public static final String TRUE_LATITUDE = "54.731912";
    public static final String TRUE_LONGITUDE = "-171.482713";

    private static final String SITE = "ACCESS-1";
    private static Map<String, String> placeholders;

    private Fixtures() {}

    /** Plants them on first use. */
    public static synchronized Map<String, String> placeholders() {
        if (placeholders == null) {
            placeholders = plant();
        }
        return placeholders;
    }

    private static Map<String, String> plant() {
        Plots.requireChecklist();
        Plots open = new Plots(PROJECT, "open to all").site(GENERALISED_SITE, TRUE_LATITUDE, TRUE_LONGITUDE);
        IntStream.rangeClosed(1, 7).forEach(n -> open.site("ACCESS-" + n, "54.1" + n, "-170.2" + n));
        open.publish();
        new Plots(PRIVATE_PROJECT, "zqveiled")
                .keptPrivate()
                .site(PRIVATE_SITE, "54.286413", "-170.937213")
                .site("ZQVEILED-2", "54.29", "-170.94")
                .site("ZQVEILED-3", "54.3", "-170.95")
                .publish();
        assertThat(Client.of("manager")
                        .post("/sites/" + GENERALISED_SITE + "/privacy", "km=10")
                        .status())
                .isEqualTo(303);

        Map<String, String> values = new HashMap<>();
        values.put("project", PROJECT);
        values.put("site", SITE);
        values.put("visit", Plots.visitTo(SITE));
        values.put("privateProject", PRIVATE_PROJECT);
        values.put("privateSite", PRIVATE_SITE);
        values.put("privateVisit", Plots.visitTo(PRIVATE_SITE));
        values.put("generalisedSite", GENERALISED_SITE);
        values.put("generalisedVisit", Plots.visitTo(GENERALISED_SITE));
        values.put(
                "taxon",
                bean(Checklists.class)
                        .current()
                        .named(Plots.TAXON)
                        .orElseThrow()
                        .code());
        values.put("taxonName", Plots.TAXON);
        values.put("organization", "example-institute");
        values.put("privateFunder", "fund-zqveiled");
        values.put(
                "draft",
                submit(
                        new Plots("zqunsent_project", "zqunsent").site("ZQUNSENT-1", "54.915312", "-169.624813"),
                        false));
        values.put(
                "sent",
                submit(new Plots("zqunder_review", "zqunder").site("ZQUNDER-1", "54.915322", "-169.624823"), true));
        return values;
    }

    private static String submit(Plots plots, boolean send) {
        UUID id = TestArchive.as("contributor", () -> {
            int institute =
                    bean(Organizations.class).require("example-institute").id();
            UUID draft = bean(NewSubmissions.class)
                    .start(institute, send ? "Survey zqunder review" : "Survey zqunsent")
                    .submissionId;
            plots.asFolder(folder -> {
                try (Stream<Path> files = Files.list(folder)) {
                    files.sorted()
                            .forEach(file -> bean(Uploads.class)
                                    .add(draft, file, file.getFileName().toString(), null, Map.of()));
                }
            });
            return draft;
        });
        if (send) {
            assertThat(TestArchive.as("contributor", () -> bean(Reviewing.class).send(id, "Note zqunder"))
                            .errors())
                    .isEmpty();
        }
        return id.toString();
    }

    private static <T> T bean(Class<T> type) {
        return Arc.container().instance(type).get();
    }
}
