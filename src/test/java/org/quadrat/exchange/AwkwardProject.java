package org.quadrat.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import org.quadrat.tabular.file.ScratchFolder;
import org.quadrat.testing.Download;
import org.quadrat.testing.LocalServices;
import org.quadrat.testing.Outcome;
import org.quadrat.testing.TestArchive;

/** A small project of Example Institute with every value that a format could mangle. Its second site is generalised. */
public record AwkwardProject(String code) {
    public static final String TRUE_LATITUDE = "64.777123";
    public static final String FORMULA = "=SUM(A1)";

    private static final Map<String, AwkwardProject> PUBLISHED = new HashMap<>();

    private static final Map<String, String> FILES = Map.of(
            "project.csv", """
            project_code,project_name,originator,funder,manager,completion,year_start,year_end,project_description,private,licence,citations
            CODE,"Plots of CODE, <b>& co",Example Institute,Example Institute,Zoë Observer,finished,2019,2020,"-Invented, with _x0041_ in it.",FALSE,CC BY 4.0,"First work.
            Second work."
            """,
            "site.csv", """
            site_code,establishing_project_code,perspective,cover_method,h_datum,latitude_dd,longitude_dd,h_error_m,positional_accuracy,plot_dimensions_m,location_type
            "CODE/a,plot with a very long name",CODE,ground,line-point intercept,NAD83,52.812345678,173.1,0,survey grade GPS,100×100,random
            CODE-rare,CODE,ground,line-point intercept,NAD83,64.777123,-147.333987,3,consumer grade GPS,5 radius,targeted
            """,
            "site_visit.csv", """
            site_visit_code,project_code,site_code,data_tier,observe_date,veg_observer,structural_class,scope_vascular,scope_bryophyte,scope_lichen,homogeneous
            "CODE/a,plot with a very long name_20190704",CODE,"CODE/a,plot with a very long name",vegetation classification,2019-07-04,Zoë Observer,low shrub,exhaustive,none,none,TRUE
            "CODE/a,plot with a very long name_20200705",CODE,"CODE/a,plot with a very long name",vegetation classification,2020-07-05,unknown,low shrub,exhaustive,none,none,TRUE
            CODE-rare_20190710,CODE,CODE-rare,vegetation classification,2019-07-10,none,low shrub,exhaustive,none,none,FALSE
            """,
            "vegetation_cover.csv", """
            site_visit_code,name_original,name_adjudicated,cover_type,dead_status,cover_percent
            CODE-rare_20190710,=SUM(A1),Salix pulchra,absolute foliar cover,FALSE,100
            CODE-rare_20190710,Salix pulchra,Salix pulchra,absolute foliar cover,TRUE,5
            CODE-rare_20190710,Salix pulchra,Salix pulchra,top foliar cover,FALSE,40
            CODE-rare_20190710,007,Betula nana,absolute foliar cover,FALSE,0
            CODE-rare_20190710,Picea glauca,Picea glauca,absolute foliar cover,FALSE,-999
            CODE-rare_20190710,moss,Moss,absolute foliar cover,FALSE,12.625
            "CODE/a,plot with a very long name_20190704",Empetrum nigrum,Empetrum nigrum,top foliar cover,FALSE,30
            """);

    /** The one that tests share and do not change. */
    public static AwkwardProject shared() {
        return published("xch_shared");
    }

    public static synchronized AwkwardProject published(String code) {
        TestArchive.withChecklist();
        return PUBLISHED.computeIfAbsent(code, first -> {
            AwkwardProject project = new AwkwardProject(code);
            project.publish("100");
            project.generalise(project.rareSite(), 10);
            return project;
        });
    }

    /** Publishes it, or corrects it, with this cover of its willow. */
    public void publish(String willowCover) {
        try (ScratchFolder scratch = new ScratchFolder()) {
            FILES.forEach((name, text) -> new Download(text.replace("CODE", code)
                            .replace("FALSE,100", "FALSE," + willowCover)
                            .getBytes(StandardCharsets.UTF_8))
                    .saveAs(scratch.file(name)));
            Outcome outcome =
                    TestArchive.command("import", "--replace", scratch.file("").toString());
            assertThat(outcome.status()).as(outcome.out()).isZero();
        }
    }

    public String rareSite() {
        return code + "-rare";
    }

    public String rareVisit() {
        return rareSite() + "_20190710";
    }

    public String longSite() {
        return code + "/a,plot with a very long name";
    }

    public String export(String file) {
        return "/export/" + file + "?project=" + code;
    }

    public void generalise(String site, int km) {
        execute(
                "INSERT INTO quadrat.site_privacy SELECT site_code, site_project_id, " + km
                        + " FROM site WHERE site_code = ?",
                site);
    }

    public AwkwardProject makePrivate() {
        execute("UPDATE project SET private = true WHERE project_code = ?", code);
        return this;
    }

    private static void execute(String sql, String value) {
        try (Connection owner = LocalServices.database().asOwner();
                PreparedStatement statement = owner.prepareStatement(sql)) {
            statement.setString(1, value);
            statement.execute();
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
