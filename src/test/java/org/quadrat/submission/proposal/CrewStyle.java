package org.quadrat.submission.proposal;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** One crew's way of keeping a survey, drawn from a seed: its sheets, headings, keys and notation. */
final class CrewStyle {
    enum Shape {
        FLAT,
        TWO_SHEETS,
        THREE_SHEETS,
        SHEET_FOR_EACH_LAYER,
        LAYER_COLUMN,
        CODED,
        PLOTS_BY_SPECIES,
        ONE_WIDE_SHEET,
        SPECIES_BY_PLOTS,
        RELEVE_TABLE
    }

    enum Headings {
        PLAIN,
        AGENCY,
        FOREIGN,
        MEANINGLESS,
        MISLEADING
    }

    private enum Keys {
        CODES,
        NUMBERS,
        TWO_PARTS
    }

    /** By what a column holds: plain, agency, foreign and misleading headings. */
    private static final Map<String, List<String>> WORDS = Map.ofEntries(
            Map.entry(
                    "plot",
                    List.of(
                            "Plot|Plot ID|Site|Station|Plot no.|Sample|Stand",
                            "PLOT_ID|SurveyID|PlotKey|SITE_NAME|Event_Code|LOC_ID",
                            "Aufnahme|Parcela|Ruta|Yta|Numéro",
                            "Code|Label|Name|Ref")),
            Map.entry(
                    "area",
                    List.of("Site|Block|Transect", "UNIT_CODE|SiteID|Block", "Gebiet|Secteur|Område", "Group|Area")),
            Map.entry("part", List.of("Plot|Plot no.", "PLOT_NUM|PlotNo", "Nr|Parcela|Ruta", "No|Number")),
            Map.entry(
                    "visit", List.of("Visit|Visit ID|Survey", "VisitID|EVENT_ID|ObsKey", "Besuch|Visite", "ID|Sheet")),
            Map.entry(
                    "date",
                    List.of(
                            "Date|Survey date|Sampled|Day",
                            "SAMPLE_DT|DateVisited|OBS_DATE",
                            "Datum|Fecha|Päivä",
                            "When|Time|Visit")),
            Map.entry("year", List.of("Year", "YR|SURVEY_YEAR", "Jahr|Año", "Year")),
            Map.entry("month", List.of("Month", "MONTH|MO", "Monat|Mes", "Month")),
            Map.entry("day", List.of("Day", "DAY|DY", "Tag|Dia", "Day")),
            Map.entry(
                    "lat",
                    List.of(
                            "Lat|Latitude|Y|North",
                            "LAT_DD|DecLat|POINT_Y|GPS_Lat",
                            "Breite|Latitud|Leveys",
                            "X|GPS 1|Easting")),
            Map.entry(
                    "lon",
                    List.of(
                            "Long|Longitude|X|West",
                            "LONG_DD|DecLong|POINT_X|GPS_Lon",
                            "Länge|Longitud|Pituus",
                            "Y|GPS 2|Northing")),
            Map.entry(
                    "name",
                    List.of(
                            "Species|Taxon|Plant|Scientific name|Name",
                            "SCI_NAME|SpeciesName|TAXON_NM|Latin",
                            "Art|Especie|Laji|Sippe",
                            "Item|Type|Vegetation|What")),
            Map.entry(
                    "code",
                    List.of(
                            "Code|Species code|Spp",
                            "SYMBOL|SPP_CD|SpeciesCode",
                            "Kürzel|Código|Lyhenne",
                            "ID|Key|Plant")),
            Map.entry(
                    "cover",
                    List.of(
                            "Cover|% cover|Cover (%)|Abundance|Percent",
                            "PCT_COV|AbsCover|COVER_PCT|CanopyCov",
                            "Deckung|Cobertura|Peittävyys",
                            "Value|Amount|Score|Est")),
            Map.entry(
                    "layer", List.of("Layer|Stratum", "STRATUM_CD|VegLayer", "Schicht|Estrato|Kerros", "Class|Level")),
            Map.entry(
                    "observer",
                    List.of("Observer|Crew|Who", "OBSERVER|Surveyors", "Bearbeiter|Havainnoija", "Name of person|By")),
            Map.entry("slope", List.of("Slope|Slope (°)", "SLOPE_DEG|SlopePct", "Neigung|Pendiente", "Grade|Tilt")),
            Map.entry("elevation", List.of("Elevation|Elev (m)|Alt", "ELEV_M|ElevFt", "Höhe|Altitud", "Z|Height")),
            Map.entry("height", List.of("Height|Ht (cm)", "AVG_HT|HeightCm", "Höhe cm|Altura", "Size|Tall")),
            Map.entry("notes", List.of("Notes|Comments", "COMMENTS|Remarks", "Bemerkung|Notas", "Misc|Other")),
            Map.entry("row", List.of("ID|Record", "OBJECTID|RecKey", "Lfd|Nr.", "Sample|Entry")));

    private static final List<String> LAYERS = List.of("Trees", "Shrubs", "Herbs");

    final Shape shape;
    final Headings headings;
    private final Random random;
    private final Keys keys;
    private final Map<String, String> chosen = new HashMap<>();
    private final DateTimeFormatter dates;
    private final boolean dateInParts;
    private final boolean decimalComma;
    private final Map<String, Integer> numbers = new LinkedHashMap<>();

    CrewStyle(Random random) {
        this.random = random;
        shape = Shape.values()[random.nextInt(Shape.values().length)];
        boolean plotsAcross = shape == Shape.SPECIES_BY_PLOTS || shape == Shape.RELEVE_TABLE;
        headings = Headings.values()[random.nextInt(Headings.values().length)];
        keys = random.nextInt(10) < 6
                ? Keys.CODES
                : random.nextBoolean() || plotsAcross ? Keys.NUMBERS : Keys.TWO_PARTS;
        dates = DateTimeFormatter.ofPattern(
                one("yyyy-MM-dd|M/d/yyyy|dd.MM.yyyy|d-MMM-yyyy|yyyyMMdd|M/d/yy|yyyy-MM-dd' 00:00:00'"), Locale.ENGLISH);
        dateInParts = headings != Headings.MEANINGLESS && random.nextInt(8) == 0;
        decimalComma = random.nextInt(5) == 0;
    }

    @Override
    public String toString() {
        return shape + " " + headings + " " + keys;
    }

    /** The code that the site should get. */
    String siteCode(Survey.Plot plot) {
        int number = numbers.computeIfAbsent(plot.code(), first -> numbers.size());
        return switch (keys) {
            case CODES -> plot.code();
            case NUMBERS -> String.valueOf(number + 1);
            case TWO_PARTS -> "ABCDEFGHIJK".charAt(number / 4) + "T_" + (number % 4 + 1);
        };
    }

    void write(Survey survey, Path folder) throws IOException {
        List<Survey.Plot> plots = survey.plots();
        boolean revisits = plots.stream().map(Survey.Plot::code).distinct().count() < plots.size();
        boolean datedRecords = revisits || random.nextInt(4) == 0;
        Map<Survey.Plot, Map<String, String>> described = new LinkedHashMap<>();
        List<String> extras = Stream.of("observer", "slope", "elevation", "notes")
                .filter(any -> random.nextBoolean())
                .toList();
        plots.forEach(plot -> described.put(plot, merged(key(plot), date(plot), place(plot), extras(extras))));
        Function<Survey.Plot, Map<String, String>> link =
                plot -> merged(key(plot), datedRecords ? date(plot) : Map.of());
        Map<String, List<Map<String, String>>> sheets =
                new LinkedHashMap<>(Map.of("plots", List.copyOf(described.values())));
        Map<String, List<List<String>>> grids = new LinkedHashMap<>();
        switch (shape) {
            case FLAT ->
                sheets = Map.of(
                        "data",
                        blankRepeats(
                                records(plots, described::get, name -> Map.of("name", name)),
                                described.get(plots.get(0)).keySet()));
            case TWO_SHEETS -> sheets.put("veg", records(plots, link, name -> Map.of("name", name)));
            case LAYER_COLUMN ->
                sheets.put(
                        "veg",
                        records(plots, link, name -> merged(Map.of("layer", layerOf(name)), Map.of("name", name))));
            case SHEET_FOR_EACH_LAYER -> {
                List<Map<String, String>> all = records(plots, link, name -> Map.of("name", name));
                for (String layer : LAYERS) {
                    sheets.put(
                            layer,
                            all.stream()
                                    .filter(row -> layerOf(row.get("name")).equals(layer))
                                    .toList());
                }
            }
            case THREE_SHEETS -> {
                Function<Survey.Plot, Map<String, String>> visit =
                        plot -> Map.of("visit", String.valueOf(501 + plots.indexOf(plot)));
                sheets.put(
                        "plots",
                        plots.stream()
                                .map(plot -> merged(key(plot), place(plot)))
                                .distinct()
                                .toList());
                sheets.put(
                        "visits",
                        plots.stream()
                                .map(plot -> merged(visit.apply(plot), key(plot), date(plot), extras(extras)))
                                .toList());
                sheets.put("veg", records(plots, visit, name -> Map.of("name", name)));
            }
            case CODED -> {
                Map<String, String> codes = codes(survey.names());
                sheets.put("veg", records(plots, link, name -> Map.of("code", codes.get(name))));
                sheets.put(
                        one("species|codes|checklist"),
                        codes.entrySet().stream()
                                .map(code -> merged(Map.of("code", code.getValue()), Map.of("name", code.getKey())))
                                .toList());
            }
            case PLOTS_BY_SPECIES -> grids.put("veg", wide(survey, link));
            case ONE_WIDE_SHEET -> {
                sheets = Map.of();
                grids.put("data", wide(survey, described::get));
            }
            case SPECIES_BY_PLOTS ->
                grids.put(
                        "veg",
                        turned(wide(
                                survey,
                                plot -> Map.of(
                                        "name",
                                        siteCode(plot)
                                                + (revisits
                                                        ? "_" + plot.date().format(DateTimeFormatter.BASIC_ISO_DATE)
                                                        : "")))));
            case RELEVE_TABLE -> {
                sheets = Map.of();
                grids.put("table", turned(wide(survey, described::get)));
            }
        }
        sheets.forEach((name, rows) -> {
            if (!rows.isEmpty()) {
                grids.put(name, grid(rows));
            }
        });
        for (Map.Entry<String, List<List<String>>> grid : grids.entrySet()) {
            String title = random.nextInt(5) == 0 ? "Invented layout of a survey\n\n" : "";
            Files.writeString(
                    folder.resolve(grid.getKey() + ".csv"),
                    grid.getValue().stream()
                            .map(row -> row.stream()
                                    .map(cell ->
                                            cell.matches(".*[,;\"].*") ? '"' + cell.replace("\"", "\"\"") + '"' : cell)
                                    .collect(joining(decimalComma ? ";" : ",")))
                            .collect(joining("\n", title, "\n")));
        }
    }

    private List<Map<String, String>> records(
            List<Survey.Plot> plots,
            Function<Survey.Plot, Map<String, String>> link,
            Function<String, Map<String, String>> plant) {
        boolean numbered = random.nextInt(4) == 0;
        boolean heights = random.nextInt(4) == 0;
        List<Map<String, String>> rows = new ArrayList<>();
        plots.forEach(plot -> plot.covers()
                .forEach((name, cover) -> rows.add(merged(
                        numbered ? Map.of("row", String.valueOf(rows.size() + 1)) : Map.of(),
                        link.apply(plot),
                        plant.apply(name),
                        Map.of("cover", number(cover)),
                        heights ? Map.of("height", String.valueOf(2 + random.nextInt(150))) : Map.of()))));
        return rows;
    }

    /** Some crews write what is the same for a plot only in its first row. */
    private List<Map<String, String>> blankRepeats(List<Map<String, String>> rows, Set<String> ofPlot) {
        if (random.nextInt(5) > 0) {
            return rows;
        }
        Set<List<String>> seen = new HashSet<>();
        rows.stream()
                .filter(row -> !seen.add(ofPlot.stream().map(row::get).toList()))
                .toList()
                .forEach(row -> ofPlot.forEach(column -> row.put(column, "")));
        return rows;
    }

    private List<List<String>> grid(List<Map<String, String>> rows) {
        List<String> columns = new ArrayList<>(rows.get(0).keySet());
        // The parts of a key keep their order, which is that of the site's code.
        if (random.nextInt(3) == 0 && keys != Keys.TWO_PARTS) {
            Collections.shuffle(columns, random);
        }
        return Stream.concat(
                        Stream.of(columns.stream().map(this::heading).toList()),
                        rows.stream().map(row -> columns.stream().map(row::get).toList()))
                .toList();
    }

    private List<List<String>> wide(Survey survey, Function<Survey.Plot, Map<String, String>> left) {
        String absent = one("||0|.");
        List<String> names = survey.names();
        List<List<String>> rows = new ArrayList<>(List.of(Stream.concat(
                        left.apply(survey.plots().get(0)).keySet().stream().map(this::heading), names.stream())
                .toList()));
        survey.plots()
                .forEach(plot -> rows.add(Stream.concat(
                                left.apply(plot).values().stream(),
                                names.stream()
                                        .map(name -> plot.covers().containsKey(name)
                                                ? number(plot.covers().get(name))
                                                : absent))
                        .toList()));
        return rows;
    }

    private static List<List<String>> turned(List<List<String>> rows) {
        return IntStream.range(0, rows.get(0).size())
                .mapToObj(column -> rows.stream().map(row -> row.get(column)).toList())
                .toList();
    }

    private Map<String, String> codes(List<String> names) {
        Map<String, String> codes = new LinkedHashMap<>();
        int letters = 2 + random.nextInt(2);
        boolean numbered = headings != Headings.MEANINGLESS && random.nextInt(4) == 0;
        for (String name : names) {
            String stem = Stream.of(name.split("\\W+"))
                    .limit(2)
                    .map(word -> StringUtils.left(word, letters))
                    .collect(joining())
                    .toUpperCase(Locale.ROOT);
            codes.put(
                    name,
                    numbered
                            ? String.valueOf(1001 + codes.size())
                            : codes.containsValue(stem) || stem.length() < 3 ? stem + codes.size() : stem);
        }
        return codes;
    }

    static String layerOf(String name) {
        return LAYERS.get(Math.floorMod(name.hashCode(), LAYERS.size()));
    }

    private Map<String, String> key(Survey.Plot plot) {
        String code = siteCode(plot);
        if (keys == Keys.TWO_PARTS) {
            return merged(Map.of("area", code.split("_")[0]), Map.of("part", code.split("_")[1]));
        }
        // The column called Plot only counts the plots of a day, and another has their codes.
        return merged(
                Map.of("plot", code),
                headings == Headings.MISLEADING && shape != Shape.RELEVE_TABLE
                        ? Map.of("decoy", "P" + (numbers.get(plot.code()) % 5 + 1))
                        : Map.of());
    }

    private Map<String, String> date(Survey.Plot plot) {
        LocalDate day = plot.date();
        return dateInParts
                ? merged(
                        Map.of("year", String.valueOf(day.getYear())),
                        Map.of("month", String.valueOf(day.getMonthValue())),
                        Map.of("day", String.valueOf(day.getDayOfMonth())))
                : Map.of("date", day.format(dates));
    }

    private Map<String, String> place(Survey.Plot plot) {
        return merged(Map.of("lat", number(plot.latitude())), Map.of("lon", number(plot.longitude())));
    }

    private Map<String, String> extras(List<String> wanted) {
        Map<String, String> cells = new LinkedHashMap<>();
        wanted.forEach(column -> cells.put(
                column,
                switch (column) {
                    case "observer" -> "Observer 0" + (1 + random.nextInt(3));
                    case "slope" -> String.valueOf(random.nextInt(35));
                    case "elevation" -> String.valueOf(20 + random.nextInt(1400));
                    default -> one("|||game trail nearby|burnt long ago|wet after rain");
                }));
        return cells;
    }

    private String heading(String column) {
        return chosen.computeIfAbsent(
                column,
                first -> column.equals("decoy")
                        ? "Plot"
                        : headings == Headings.MEANINGLESS
                                ? "Var" + (char) ('A' + chosen.size())
                                : one(
                                        WORDS.get(column).get(Math.min(headings.ordinal(), 3)),
                                        column.equals("lon") && chosen.containsKey("lat")
                                                ? "lat"
                                                : column.equals("lat") && chosen.containsKey("lon") ? "lon" : ""));
    }

    /** Latitude and longitude are headed alike. */
    private String one(String choices, String partner) {
        if (partner.isEmpty()) {
            return one(choices);
        }
        return choices.split("\\|")[
                List.of(WORDS.get(partner).get(Math.min(headings.ordinal(), 3)).split("\\|"))
                        .indexOf(chosen.get(partner))];
    }

    private String one(String choices) {
        String[] all = choices.split("\\|", -1);
        return all[random.nextInt(all.length)];
    }

    private String number(BigDecimal value) {
        return decimalComma ? value.toPlainString().replace('.', ',') : value.toPlainString();
    }

    @SafeVarargs
    private static Map<String, String> merged(Map<String, String>... parts) {
        Map<String, String> all = new LinkedHashMap<>();
        for (Map<String, String> part : parts) {
            all.putAll(part);
        }
        return all;
    }
}
