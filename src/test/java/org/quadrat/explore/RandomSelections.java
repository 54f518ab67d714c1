package org.quadrat.explore;

import static java.util.stream.Collectors.joining;

import java.awt.geom.Path2D;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quadrat.catalog.Table;
import org.quadrat.testing.SourceFiles;
import org.quadrat.text.Urls;

/** Draws selections around a visit of the source files, and answers each with a plain filter over those files. */
final class RandomSelections {
    /** The ellipsoid and a sphere differ by less, so a circle with no site this near its rim has one answer. */
    private static final double RIM_MARGIN = 0.01;

    private static final double EARTH_KM = 6371;
    private static final List<String> TERMS = List.of(
            "structural_class",
            "data_tier",
            "scope_lichen",
            "veg_observer",
            "perspective",
            "cover_method",
            "plot_dimensions_m",
            "moisture_regime",
            "physiography",
            "drainage");

    /** @param visits each with the columns of its site and its environment */
    record Drawn(String query, List<Map<String, String>> visits) {
        Set<String> values(String column) {
            return visits.stream().map(visit -> visit.get(column)).collect(Collectors.toSet());
        }
    }

    private record Filter(String query, Predicate<Map<String, String>> test) {
        Filter or(Filter other) {
            return new Filter(query + "&" + other.query, test.or(other.test));
        }
    }

    private final Random random;
    private final List<Map<String, String>> visits = new ArrayList<>();
    private final Map<String, List<Map<String, String>>> cover =
            by(SourceFiles.sample().of(Table.VEGETATION_COVER), "site_visit_code");
    private final Map<String, List<Map<String, String>>> names =
            by(SourceFiles.sample().checklist(), "taxon_name");

    RandomSelections(long seed) {
        random = new Random(seed);
        var sites = by(SourceFiles.sample().of(Table.SITE), "site_code");
        var environment = by(SourceFiles.sample().of(Table.ENVIRONMENT), "site_visit_code");
        for (Map<String, String> row : SourceFiles.sample().of(Table.SITE_VISIT)) {
            Map<String, String> visit = new HashMap<>(row);
            visit.putAll(sites.get(row.get("site_code")).get(0));
            environment.getOrDefault(row.get("site_visit_code"), List.of()).forEach(visit::putAll);
            visits.add(visit);
        }
    }

    /** Each kind of filter leads in turn, so that a few draws try them all. Projects are drawn evenly, small or large. */
    Drawn draw(int turn) {
        List<Function<Map<String, String>, Filter>> kinds = new ArrayList<>(List.of(
                this::taxon,
                this::box,
                this::term,
                this::circle,
                this::dates,
                this::polygon,
                this::tableHeld,
                this::codes));
        Collections.rotate(kinds, -turn);
        Collections.shuffle(kinds.subList(1, kinds.size()), random);
        Map<String, String> anchor = any(by(visits, "project_code")
                .get(any(SourceFiles.sample().of(Table.PROJECT)).get("project_code")));
        List<Filter> filters = kinds.subList(0, 1 + random.nextInt(3)).stream()
                .map(kind -> kind.apply(anchor))
                .collect(Collectors.toList());
        filters.add(
                random.nextInt(4) == 0
                        ? equal("project", "project_code", anchor).or(equal("project", "project_code", any(visits)))
                        : new Filter(SourceFiles.sample().projects(), visit -> true));
        return new Drawn(
                filters.stream().map(Filter::query).collect(joining("&")),
                visits.stream()
                        .filter(visit -> filters.stream().allMatch(filter -> filter.test.test(visit)))
                        .toList());
    }

    private Filter codes(Map<String, String> anchor) {
        return random.nextBoolean()
                ? equal("site", "site_code", anchor).or(equal("site", "site_code", any(visits)))
                : equal("visit", "site_visit_code", anchor).or(equal("visit", "site_visit_code", any(visits)));
    }

    private Filter term(Map<String, String> anchor) {
        String column = any(TERMS.stream().filter(it -> isGiven(anchor.get(it))).toList());
        return equal(column, column, anchor)
                .or(equal(
                        column,
                        column,
                        any(visits.stream()
                                .filter(it -> isGiven(it.get(column)))
                                .toList())));
    }

    private Filter tableHeld(Map<String, String> anchor) {
        Table table = any(Table.observations().stream()
                .filter(it -> holders(it).contains(anchor.get("site_visit_code")))
                .toList());
        Set<String> holders = holders(table);
        return new Filter("has=" + table.tableName(), visit -> holders.contains(visit.get("site_visit_code")));
    }

    private Filter dates(Map<String, String> anchor) {
        LocalDate day = LocalDate.parse(anchor.get("observe_date"));
        String from = random.nextBoolean() ? day.toString() : String.valueOf(day.getYear() - random.nextInt(3));
        String to = random.nextBoolean() ? day.toString() : String.valueOf(day.getYear() + random.nextInt(3));
        return new Filter(
                "from=" + from + "&to=" + to,
                visit -> visit.get("observe_date").compareTo(from) >= 0
                        && visit.get("observe_date").substring(0, to.length()).compareTo(to) <= 0);
    }

    private Filter taxon(Map<String, String> anchor) {
        List<Map<String, String>> species = cover.getOrDefault(anchor.get("site_visit_code"), List.of()).stream()
                .map(this::nameOf)
                .filter(name -> name.get("taxon_level").equals("species"))
                .toList();
        Map<String, String> name =
                species.isEmpty() ? names.get("Salix pulchra").get(0) : any(species);
        String accepted = name.get("taxon_accepted");
        String genus = accepted.split(" ")[0];
        return switch (random.nextInt(4)) {
            case 0 ->
                present(
                        name.get("taxon_family"),
                        other -> other.get("taxon_family").equals(name.get("taxon_family")));
            case 1 ->
                present(
                        genus,
                        other -> other.get("taxon_accepted").split(" ")[0].equals(genus));
            default ->
                present(
                        name.get(random.nextBoolean() ? "taxon_code" : "taxon_name"),
                        other ->
                                other.get("taxon_accepted").matches(Pattern.quote(accepted) + "( (ssp|var|f)\\. .*)?"));
        };
    }

    private Filter present(String written, Predicate<Map<String, String>> covered) {
        BigDecimal least = BigDecimal.valueOf(any(List.of(0, 0, 1, 10)));
        return new Filter(
                "taxon=" + Urls.encode(written) + (least.signum() == 0 ? "" : "&min_cover=" + least),
                visit -> cover.getOrDefault(visit.get("site_visit_code"), List.of()).stream()
                        .filter(row -> row.get("dead_status").equals("FALSE")
                                && !row.get("cover_percent").equals("-999"))
                        .filter(row -> covered.test(nameOf(row)))
                        .collect(Collectors.toMap(
                                row -> row.get("cover_type"),
                                row -> new BigDecimal(row.get("cover_percent")),
                                BigDecimal::add))
                        .values()
                        .stream()
                        .anyMatch(sum -> sum.compareTo(least) >= 0));
    }

    /** Reaches far enough west to cross 180° about half of the time. */
    private Filter box(Map<String, String> anchor) {
        long west = Math.round(x(anchor)) - 1 - random.nextInt(50);
        long east = Math.round(x(anchor)) + 1 + random.nextInt(3);
        long south = Math.round(y(anchor)) - 1 - random.nextInt(15);
        long north = Math.round(y(anchor)) + 1;
        return new Filter(
                "bbox=" + wrapped(west) + "," + south + "," + wrapped(east) + "," + north,
                visit -> x(visit) >= west && x(visit) <= east && y(visit) >= south && y(visit) <= north);
    }

    private Filter polygon(Map<String, String> anchor) {
        long x = Math.round(x(anchor));
        long y = Math.round(y(anchor));
        long[][] ring = {
            {x + 3, y + 2},
            {x - 2 - random.nextInt(5), y + 2},
            {x - 5 - random.nextInt(50), y - 16},
            {x + 2, y - 1 - random.nextInt(3)},
            {x + 3, y + 2}
        };
        Path2D shape = new Path2D.Double();
        shape.moveTo(ring[0][0], ring[0][1]);
        Stream.of(ring).forEach(corner -> shape.lineTo(corner[0], corner[1]));
        boolean jumping = random.nextBoolean();
        String wkt = Stream.of(ring)
                .map(corner -> (jumping ? wrapped(corner[0]) : corner[0]) + " " + corner[1])
                .collect(joining(",", "POLYGON((", "))"));
        return new Filter("within=" + Urls.encode(wkt), visit -> shape.contains(x(visit), y(visit)));
    }

    private Filter circle(Map<String, String> anchor) {
        int km = random.ints(1, 1200)
                .filter(radius ->
                        visits.stream().noneMatch(visit -> Math.abs(km(anchor, visit) / radius - 1) < RIM_MARGIN))
                .findFirst()
                .orElseThrow();
        return new Filter(
                "near=" + anchor.get("longitude_dd") + "," + anchor.get("latitude_dd") + "," + km,
                visit -> km(anchor, visit) <= km);
    }

    private static double km(Map<String, String> from, Map<String, String> to) {
        double across = Math.sin(Math.toRadians(x(to) - x(from)) / 2);
        double up = Math.sin(Math.toRadians(y(to) - y(from)) / 2);
        return 2
                * EARTH_KM
                * Math.asin(Math.sqrt(up * up
                        + Math.cos(Math.toRadians(y(from))) * Math.cos(Math.toRadians(y(to))) * across * across));
    }

    /** Runs on below -180 in the western Aleutians. */
    private static double x(Map<String, String> visit) {
        double longitude = Double.parseDouble(visit.get("longitude_dd"));
        return longitude > 0 ? longitude - 360 : longitude;
    }

    private static double y(Map<String, String> visit) {
        return Double.parseDouble(visit.get("latitude_dd"));
    }

    private static long wrapped(long longitude) {
        return longitude < -180 ? longitude + 360 : longitude;
    }

    private static Filter equal(String parameter, String column, Map<String, String> like) {
        return new Filter(
                parameter + "=" + Urls.encode(like.get(column)),
                visit -> like.get(column).equals(visit.get(column)));
    }

    private static boolean isGiven(String cell) {
        return cell != null && !cell.isEmpty() && !cell.equals("NULL");
    }

    private static Set<String> holders(Table table) {
        return by(SourceFiles.sample().of(table), "site_visit_code").keySet();
    }

    private Map<String, String> nameOf(Map<String, String> coverRow) {
        return names.get(coverRow.get("name_adjudicated")).get(0);
    }

    private <T> T any(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private static Map<String, List<Map<String, String>>> by(List<Map<String, String>> rows, String column) {
        return rows.stream().collect(Collectors.groupingBy(row -> row.get(column)));
    }
}
