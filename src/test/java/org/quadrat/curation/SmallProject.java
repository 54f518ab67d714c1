package org.quadrat.curation;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.quadrat.testing.TestArchive;

/** An invented project of the demo contributor's organization, with two visits: CODE1_20200701 and CODE2_20200701. */
record SmallProject(String code, boolean isPrivate) {
    private static final String COVER_HEADER =
            "site_visit_code,name_original,name_adjudicated,cover_percent,cover_type,dead_status";

    String visit(int number) {
        return code + number + "_20200701";
    }

    /** Each row is a visit's number, the original name, the adjudicated name and the cover. */
    Map<String, String> files(String... rows) {
        return Map.of(
                "project.csv",
                """
                project_code,project_name,originator,funder,manager,completion,year_start,year_end,project_description,private
                %1$s,Project %1$s,Example Institute,Example Institute,unknown,finished,2020,2020,Invented for a test.,%2$s
                """.formatted(code, isPrivate),
                "site.csv",
                """
                site_code,establishing_project_code,perspective,cover_method,h_datum,latitude_dd,longitude_dd,h_error_m,positional_accuracy,plot_dimensions_m,location_type
                %1$s1,%1$s,ground,semi-quantitative visual estimate,NAD83,56.61,-169.61,5,consumer grade GPS,10×10,targeted
                %1$s2,%1$s,ground,semi-quantitative visual estimate,NAD83,56.58,-169.55,5,consumer grade GPS,10×10,targeted
                """.formatted(code),
                "site_visit.csv",
                """
                project_code,site_code,data_tier,observe_date,structural_class,scope_vascular,scope_bryophyte,scope_lichen,homogeneous
                %1$s,%1$s1,legacy classification,2020-07-01,broadleaf forest,exhaustive,partial,partial,TRUE
                %1$s,%1$s2,legacy classification,2020-07-01,broadleaf forest,exhaustive,partial,partial,TRUE
                """.formatted(code),
                "vegetation_cover.csv",
                Stream.of(rows)
                        .map(row -> visit(row.charAt(0) - '0') + row.substring(1) + ",absolute foliar cover,FALSE")
                        .collect(joining("\n", COVER_HEADER + "\n", "\n")));
    }

    SmallProject imported(Path folder, String... rows) throws IOException {
        TestArchive.withRealData();
        TestArchive.command("import", written(folder, rows)).orThrow();
        return this;
    }

    void replaced(Path folder, String... rows) throws IOException {
        TestArchive.command("import", "--replace", written(folder, rows)).orThrow();
    }

    private String written(Path folder, String... rows) throws IOException {
        Path dataset = Files.createDirectories(folder.resolve(code));
        for (var file : files(rows).entrySet()) {
            Files.writeString(dataset.resolve(file.getKey()), file.getValue());
        }
        return dataset.toString();
    }
}
