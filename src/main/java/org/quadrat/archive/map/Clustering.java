package org.quadrat.archive.map;

import com.carrotsearch.hppc.LongObjectHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Gathers sites into marks on a grid that is fixed to the plane, so that panning leaves the marks where they are. */
public final class Clustering {
    /** More than a large screen has cells for. Beyond it the grid is made coarser, which bounds the answer. */
    private static final int MOST_CELLS = 20_000;

    /** Marks nearer to each other than this share of a cell would overlap. */
    private static final double CROWDED = 0.8;

    private Clustering() {}

    public static List<Mark> marks(SitePoints points, Extent view, double cellMetres) {
        LongObjectHashMap<Cluster> grid = new LongObjectHashMap<>();
        Extent extent = view.onGrid(cellMetres);
        for (int site = 0; site < points.size(); site++) {
            if (extent.contains(points.x(site), points.y(site))) {
                long key = key(
                        (int) Math.floor(points.x(site) / cellMetres), (int) Math.floor(points.y(site) / cellMetres));
                Cluster cluster = grid.get(key);
                if (cluster == null) {
                    if (grid.size() == MOST_CELLS) {
                        return marks(points, view, 2 * cellMetres);
                    }
                    cluster = new Cluster(points, site);
                    grid.put(key, cluster);
                }
                cluster.add(site);
            }
        }
        return withoutCrowding(grid, cellMetres);
    }

    /** The largest clusters take in the neighbours that they would overlap. */
    private static List<Mark> withoutCrowding(LongObjectHashMap<Cluster> grid, double cellMetres) {
        List<Long> largestFirst = Arrays.stream(grid.keys().toArray())
                .sorted()
                .boxed()
                .sorted(Comparator.comparingInt(key -> -grid.get(key).count()))
                .toList();
        List<Mark> marks = new ArrayList<>();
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
