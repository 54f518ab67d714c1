package org.quadrat.exchange.vegbank;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quadrat.catalog.Table;
import org.quadrat.exchange.intake.Answers;
import org.quadrat.exchange.intake.Translation;
import org.quadrat.exchange.intake.ZippedFormat;
import org.quadrat.submission.UploadLimits;
import org.quadrat.submission.upload.ForeignFormat.Question;
import org.quadrat.tabular.NamedRow;

@Singleton
class VegBankImport extends ZippedFormat {
    VegBankImport(UploadLimits limits) {
        super(limits, LoaderTable.PLOT_OBSERVATIONS.fileName());
    }

    @Override
    public String name() {
        return "VegBank";
    }

    @Override
    public List<Question> questions() {
        return List.of(Answers.LAYERS, Answers.PLOT_SHAPE);
    }

    @Override
    protected void read(Translation translation, String observations) throws IOException {
        LoaderReader tables = new LoaderReader(translation);
        LoadedPeople people = new LoadedPeople(tables, translation);
        tables.forEach(LoaderTable.PROJECTS, row -> translation.project(project(row, people)));
        new LoadedPlots(tables, translation, people).translate();
        tables.forEach(
                LoaderTable.STRATA_COVER_DATA,
                row -> translation.observation(
                        row.get("user_ob_code"),
                        Table.VEGETATION_COVER,
                        Map.of("name_original", row.get("author_plant_name"), "cover_percent", row.get("cover"))));
        Map<String, Integer> horizons = new HashMap<>();
        tables.forEach(LoaderTable.SOILS, row -> {
            String plot = row.get("user_ob_code");
            int order = horizons.merge(
                    horizons.containsKey(plot) ? plot : translation.zip().hold(plot), 1, Integer::sum);
            translation.observation(plot, Table.SOIL_HORIZONS, LoadedHorizons.of(row, order, translation.losses()));
        });
        tables.noteTheRest();
    }

    private static Map<String, String> project(NamedRow row, LoadedPeople people) {
        String code = row.get("user_pj_code");
        return Map.of(
                "project_code", code,
                "project_name", row.get("project_name"),
                "project_description", row.get("project_description"),
                "year_start", year(row.get("start_date")),
                "year_end", year(row.get("stop_date")),
                "originator", people.inRole("Project", code, PartyRows.CONTACT),
                "manager", people.inRole("Project", code, PartyRows.PRINCIPAL_INVESTIGATOR));
    }

    private static String year(String date) {
        Matcher year = Pattern.compile("\\d{4}").matcher(date);
        return year.find() ? year.group() : date;
    }
}
