package org.quadrat.submission.proposal;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.quadrat.submission.reading.Role;
import org.quadrat.submission.reading.Targets;
import org.quadrat.submission.recipe.LayerNames;
import org.quadrat.submission.recipe.Surfaces;

/** Recognises a sheet of point hits, with a row for each hit or for each point. */
final class HitColumns {
    /** A plot with fewer is rather read in subplots, if the sheet has a column that could be cover. */
    private static final int FEWEST_POINTS = 20;

    private static final Pattern LIFE = Pattern.compile("(?i)[01dlyn]|true|false|yes|no|.*(?:dead|live).*");

    private final SheetPlan plan;
    private final Predicate<String> isPlant;

    HitColumns(SheetPlan plan, Predicate<String> isPlant) {
        this.plan = plan;
        this.isPlant = isPlant;
    }

    static boolean saysDead(SampledColumn column) {
        // In a column headed Alive, 1 means the opposite.
        boolean inverted = !Word.DEAD.in(column)
                && column.heading().matches("(?i).*live.*")
                && column.share(cell -> cell.length() > 1 && !cell.matches("(?i)true|false|yes|no")) < 0.5;
        return !inverted
                && column.share(cell -> LIFE.matcher(cell).matches()) >= 0.6
                && column.share(cell -> cell.matches("(?i).*dead.*")) < 1;
    }

    /** Returns whether it is such a sheet. */
    boolean find() {
        if (plan.has(Role.HIT)) {
            return true;
        }
        List<SampledColumn> points = points();
        List<SampledColumn> hits = plan.free()
                .filter(column -> !points.contains(column) && holdsHits(column))
                .toList();
        if (points.isEmpty()
                || hits.isEmpty()
                || plan.has(Targets.COVER)
                || plan.free().anyMatch(column -> Word.COVER.in(column) && column.holdsCover())) {
            return false;
        }
        List<SampledColumn> lines = plan.free().filter(Word.LINE::is).limit(1).toList();
        boolean amounts = plan.free().anyMatch(column -> Word.AMOUNT.in(column) && column.holdsCover());
        if (amounts && Grouped.by(points, lines).count() < FEWEST_POINTS) {
            return false;
        }
        points.forEach(column -> column.send(Role.POINT));
        boolean otherKey = plan.free()
                .anyMatch(column -> !lines.contains(column)
                        && !hits.contains(column)
                        && Word.any(column, Word.PLOT, Word.SITE, Word.KEY));
        lines.stream().filter(column -> otherKey).forEach(column -> column.send(Role.LINE));
        List<SampledColumn> layers = layersInColumns(hits);
        if (layers.size() > 1) {
            layers.forEach(column -> column.send(Role.HIT));
            deadBesideEach(layers);
        } else {
            rowForEachHit(hits);
        }
        plan.listsRecords = true;
        return true;
    }

    private List<SampledColumn> points() {
        Predicate<SampledColumn> counted = column -> column.filledShare() >= 0.9 && column.distinct() > 1;
        List<SampledColumn> grid = plan.free()
                .filter(column -> column.heading().matches("(?i)[xy]|row|col(?:umn)?")
                        && counted.test(column)
                        && column.distinct() <= 200
                        && column.share(cell -> cell.length() <= 3) >= 0.95)
                .toList();
        // Beside columns for several layers, the point is what is counted up, however it is headed.
        boolean layered = plan.free()
                        .filter(column -> Word.HIT.in(column) && holdsHits(column))
                        .count()
                > 1;
        if (grid.size() != 2 && layered && plan.free().noneMatch(Word.POINT::is)) {
            return plan
                    .free()
                    .filter(column -> counted.test(column) && column.isNumeric() && column.distinct() < column.filled())
                    .max(Comparator.comparing(SampledColumn::distinct))
                    .stream()
                    .toList();
        }
        return grid.size() == 2
                ? grid
                : plan.free()
                        .filter(column -> Word.POINT.is(column) && counted.test(column))
                        .limit(1)
                        .toList();
    }

    private boolean holdsHits(SampledColumn column) {
        Predicate<String> hit = cell -> {
            String code = cell.replaceFirst("-[DB]$", "");
            return isPlant.test(code)
                    || Surfaces.ofCode(code).isPresent()
                    || (PlantColumns.isSymbol(code) && Word.any(column, Word.HIT, Word.SYMBOL, Word.SPECIES));
        };
        return column.isText()
                && !Word.any(column, Word.PLOT, Word.SITE, Word.DEAD)
                && !namesLayers(column)
                && (column.share(hit) >= 0.6 || Word.SPECIES.is(column))
                && !(column.distinct() <= 2 && saysDead(column) && !Word.HIT.in(column));
    }

    private static boolean namesLayers(SampledColumn column) {
        return column.distinct() <= 12
                && column.shareOfValues(cell ->
                                cell.length() > 2 && LayerNames.depth(cell).isPresent())
                        >= 0.8
                && Word.LAYER.is(column);
    }

    /** With the empty columns among them, so that each keeps its column for dead. */
    private List<SampledColumn> layersInColumns(List<SampledColumn> hits) {
        List<SampledColumn> headed = hits.stream()
                .filter(column -> Word.HIT.in(column)
                        || LayerNames.isLayer(column.heading())
                        || column.heading().matches(".*\\d"))
                .toList();
        if (headed.size() < 2) {
            return List.of();
        }
        Set<List<String>> stems = headed.stream().map(SampledColumn::tokens).collect(Collectors.toSet());
        return plan.free()
                .filter(column ->
                        headed.contains(column) || (column.distinct() == 0 && stems.contains(column.tokens())))
                .toList();
    }

    private void deadBesideEach(List<SampledColumn> layers) {
        List<SampledColumn> flags = plan.free()
                .filter(column -> column.index() > layers.get(0).index() && column.distinct() <= 3 && saysDead(column))
                .toList();
        Set<List<String>> stems = flags.stream().map(SampledColumn::tokens).collect(Collectors.toSet());
        plan.free()
                .filter(column -> flags.contains(column)
                        || (column.distinct() == 0 && (stems.contains(column.tokens()) || Word.DEAD.in(column))))
                .toList()
                .forEach(column -> column.send(Targets.DEAD));
    }

    private void rowForEachHit(List<SampledColumn> hits) {
        plan.place(
                Role.HIT.target(),
                hits::contains,
                column -> column.distinct() * (Word.SPECIES.in(column) ? 2.0 : 1)
                        + column.shareOfValues(cell -> cell.contains(" ")));
        plan.place(
                Role.HIT_ORDER.target(),
                column -> (Word.ORDER.in(column) || (Word.HIT.is(column) && !Word.LAYER.in(column)))
                        && column.isWhole(0, 99));
        plan.place(
                Role.LAYER.target(),
                column -> column.distinct() > 1
                        && column.distinct() <= 30
                        && (Word.LAYER.in(column)
                                || (column.isText()
                                        && column.shareOfValues(cell ->
                                                        LayerNames.depth(cell).isPresent())
                                                >= 0.8)));
        plan.place(
                        Targets.DEAD,
                        column -> column.distinct() > 1
                                && saysDead(column)
                                && !Word.any(column, Word.AMOUNT, Word.PLOT, Word.SITE, Word.MEASURE)
                                && (column.isText() || column.distinct() == 2),
                        column -> (Word.DEAD.in(column) ? 1 : 0)
                                + column.share(cell -> LIFE.matcher(cell).matches()))
                .filter(column -> !Word.DEAD.in(column))
                .ifPresent(plan::doubt);
    }
}
