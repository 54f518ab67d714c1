package org.quadrat.archive.map;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Sites gathered for one mark, or for one node of a {@link SiteTree}. */
final class Cluster {
    private final SitePoints points;
    private int first = Integer.MAX_VALUE;
    private final int[] classCounts;
    private int count;
    private double sumX;
    private double sumY;
    private double left = Double.MAX_VALUE;
    private double bottom = Double.MAX_VALUE;
    private double right = -Double.MAX_VALUE;
    private double top = -Double.MAX_VALUE;
    private double errorMetres;
    private int generalisedKm;

    Cluster(SitePoints points) {
        this.points = points;
        this.classCounts = new int[points.legend().labels().size() + 1];
    }

    void add(int site) {
        count++;
        first = Math.min(first, site);
        sumX += points.x(site);
        sumY += points.y(site);
        cover(points.x(site), points.y(site));
        classCounts[points.classOf(site)]++;
        errorMetres = Math.max(errorMetres, points.errorMetres(site));
        generalisedKm = Math.max(generalisedKm, points.generalisedKm(site));
    }

    void absorb(Cluster other) {
        first = Math.min(first, other.first);
        errorMetres = Math.max(errorMetres, other.errorMetres);
        generalisedKm = Math.max(generalisedKm, other.generalisedKm);
        count += other.count;
        sumX += other.sumX;
        sumY += other.sumY;
        cover(other.left, other.bottom);
        cover(other.right, other.top);
        Arrays.setAll(classCounts, index -> classCounts[index] + other.classCounts[index]);
    }

    int count() {
        return count;
    }

    /** The lowest number among its sites. */
    int first() {
        return first;
    }

    PlaneBox bounds() {
        return new PlaneBox(left, bottom, right, top);
    }

    List<Integer> countsByClass() {
        return IntStream.of(classCounts).boxed().toList();
    }

    double distanceTo(Cluster other) {
        return Math.hypot(sumX / count - other.sumX / other.count, sumY / count - other.sumY / other.count);
    }

    MapSymbol mark() {
        boolean onePoint = left == right && bottom == top;
        return new MapSymbol(
                Math.rint(sumX / count * 10) / 10,
                Math.rint(sumY / count * 10) / 10,
                count,
                new PlaneBox(Math.floor(left), Math.floor(bottom), Math.ceil(right), Math.ceil(top)),
                commonestClass(),
                count == 1 ? points.code(first) : null,
                onePoint ? errorMetres : 0,
                onePoint ? generalisedKm : 0);
    }

    private void cover(double x, double y) {
        left = Math.min(left, x);
        right = Math.max(right, x);
        bottom = Math.min(bottom, y);
        top = Math.max(top, y);
    }

    /** Sites with no value never hide those that have one. */
    private int commonestClass() {
        int missing = classCounts.length - 1;
        return IntStream.range(0, missing)
                .filter(index -> classCounts[index] > 0)
                .reduce((best, index) -> classCounts[index] > classCounts[best] ? index : best)
                .orElse(missing);
    }
}
