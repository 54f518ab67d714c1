package org.quadrat.archive.map;

import com.carrotsearch.hppc.LongObjectHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Gathers sites into marks on a grid that is fixed to the plane, so that panning leaves the marks where they are. */
public final class Clustering implements SiteTree.Walk {
    /** More than a large screen has cells for. Beyond it the grid is made coarser, which bounds the answer. */
    private static final int MOST_CELLS = 20_000;

    /** Marks nearer to each other than this share of a cell would overlap. */
    private static final double CROWDED = 0.8;

    private final LongObjectHashMap<Cluster> grid = new LongObjectHashMap<>();
    private final SitePoints points;
    private final PlaneBox extent;
    private final double cellMetres;

    private Clustering(SitePoints points, PlaneBox view, double cellMetres) {
        this.points = points;
        this.extent = view.onGrid(cellMetres);
        this.cellMetres = cellMetres;
    }

    public static List<MapSymbol> marks(SitePoints points, PlaneBox view, double cellMetres) {
        Clustering clustering = new Clustering(points, view, cellMetres);
        points.tree().walk(clustering);
        return clustering.grid.size() > MOST_CELLS ? marks(points, view, 2 * cellMetres) : clustering.withoutCrowding();
    }

    @Override
    public boolean opens(Cluster neighbours) {
        PlaneBox bounds = neighbours.bounds();
        if (grid.size() > MOST_CELLS || !extent.meets(bounds)) {
            return false;
        }
        long cell = cellOf(bounds.left(), bounds.bottom());
        boolean whole = extent.contains(bounds) && cell == cellOf(bounds.right(), bounds.top());
        if (whole) {
            clusterIn(cell).absorb(neighbours);
        }
        return !whole;
    }

    @Override
    public void meets(int site) {
        if (extent.contains(points.x(site), points.y(site))) {
            clusterIn(cellOf(points.x(site), points.y(site))).add(site);
        }
    }

    private long cellOf(double x, double y) {
        return key((int) Math.floor(x / cellMetres), (int) Math.floor(y / cellMetres));
    }

    private Cluster clusterIn(long cell) {
        Cluster cluster = grid.get(cell);
        if (cluster == null) {
            cluster = new Cluster(points);
            grid.put(cell, cluster);
        }
        return cluster;
    }

    /** The largest clusters take in the neighbours that they would overlap. */
    private List<MapSymbol> withoutCrowding() {
        List<Long> largestFirst = Arrays.stream(grid.keys().toArray())
                .sorted()
                .boxed()
                .sorted(Comparator.comparingInt(key -> -grid.get(key).count()))
                .toList();
        List<MapSymbol> marks = new ArrayList<>();
        for (long key : largestFirst) {
            Cluster cluster = grid.remove(key);
            if (cluster != null) {
                for (int around = 0; around < 9; around++) {
                    long beside = key + key(around / 3 - 1, around % 3 - 1);
                    Cluster neighbour = grid.get(beside);
                    if (neighbour != null && cluster.distanceTo(neighbour) < CROWDED * cellMetres) {
                        cluster.absorb(grid.remove(beside));
                    }
                }
                marks.add(cluster.mark());
            }
        }
        return marks;
    }

    private static long key(int column, int row) {
        return ((long) column << Integer.SIZE) + row;
    }
}
