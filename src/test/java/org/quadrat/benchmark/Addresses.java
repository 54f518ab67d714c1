package org.quadrat.benchmark;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;

/** Addresses of each kind of page, drawn at random from what an archive holds. */
final class Addresses {

    private static final int DRAWN = 20_000;
    private static final List<String> TABLES =
            List.of("vegetation_cover", "site_visit", "site", "environment", "project", "taxonomy");

    /** A map 1,000 pixels wide with a mark for 50, from 4,000 km across down to 4 km. */
    private static final int WIDEST_METRES = 4_096_000;

    private static final int ZOOMS = 11;
    private static final int MARKS_ACROSS = 20;

    private final Map<String, Function<Random, String>> kinds = new LinkedHashMap<>();
    private final Installation site;

    Addresses(Installation site) {
        this.site = site;
        List<String> visits = draw("site_visit_code FROM site_visit");
        List<String> sites = draw("site_code FROM site");
        List<String> projects = draw("project_code FROM project");
        List<String> names = draw("taxon_name FROM taxon_all");
        // By record, so that common taxa, which cost most, come up most.
        List<String> taxa = draw("taxon_accepted_code FROM query.occurrence");
        List<String> points = draw("ST_X(at)::int || ' ' || ST_Y(at)::int FROM site, ST_Transform(geom, 3338) AS at");
        kinds.put("Visit", random -> "/visits/" + any(visits, random));
        kinds.put("Site", random -> "/sites/" + any(sites, random));
        kinds.put("Project", random -> "/projects/" + any(projects, random));
        kinds.put("Taxon", random -> "/taxa/" + any(taxa, random));
        kinds.put(
                "Table",
                random -> "/tables/" + any(TABLES, random)
                        + (random.nextBoolean() ? "" : "?project=" + any(projects, random)));
        kinds.put(
                "Search",
                random -> "/search?q=" + any(List.of(names, sites, projects).get(random.nextInt(3)), random));
        kinds.put(
                "Map data",
                random -> mapView(points.get(random.nextInt(points.size())), WIDEST_METRES >> random.nextInt(ZOOMS)));
    }

    Map<String, Function<Random, String>> byKind() {
        return kinds;
    }

    String ofAnyKind(Random random) {
        return List.copyOf(kinds.values()).get(random.nextInt(kinds.size())).apply(random);
    }

    private List<String> draw(String valuesFrom) {
        return site.sql("quadrat", "SET seed = 0.5", "SELECT " + valuesFrom + " ORDER BY random() LIMIT " + DRAWN);
    }

    private static String mapView(String centre, int width) {
        int x = Integer.parseInt(centre.split(" ")[0]);
        int y = Integer.parseInt(centre.split(" ")[1]);
        return "/map/sites.json?cell=%d&extent=%d,%d,%d,%d"
                .formatted(width / MARKS_ACROSS, x - width / 2, y - width / 3, x + width / 2, y + width / 3);
    }

    private static String any(List<String> values, Random random) {
        return URLEncoder.encode(values.get(random.nextInt(values.size())), StandardCharsets.UTF_8)
                .replace("+", "%20");
    }
}
