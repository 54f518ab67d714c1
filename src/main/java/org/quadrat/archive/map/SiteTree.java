package org.quadrat.archive.map;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.shape.fractal.HilbertCode;

/** Sites gathered into clusters of neighbours, and those into larger ones, so that a question need not go through them all. */
final class SiteTree {

    /** Walks down from the largest clusters. */
    interface Walk {

        /** False for a cluster that is of no interest, or that was taken whole. */
        boolean opens(Cluster cluster);

        void meets(int site);
    }

    private record Node(Cluster cluster, List<Node> parts, int from, int to) {}

    private static final int SITES_IN_A_LEAF = 16;
    private static final int PARTS_OF_A_NODE = 4;

    /** The finest curve whose codes are positive ints. */
    private static final int HILBERT_LEVEL = 15;

    private final SitePoints points;
    private final int[] alongCurve;
    private final Node root;

    SiteTree(SitePoints points) {
        this.points = points;
        Envelope all = new Envelope();
        IntStream.range(0, points.size()).forEach(site -> all.expandToInclude(points.x(site), points.y(site)));
        double steps = HilbertCode.maxOrdinate(HILBERT_LEVEL) / Math.max(1, all.maxExtent());
        alongCurve = IntStream.range(0, points.size())
                .mapToLong(site -> {
                    long code =
                            HilbertCode.encode(HILBERT_LEVEL, (int) ((points.x(site) - all.getMinX()) * steps), (int)
                                    ((points.y(site) - all.getMinY()) * steps));
                    return code << Integer.SIZE | site;
                })
                .sorted()
                .mapToInt(codeAndSite -> (int) codeAndSite)
                .toArray();
        root = gather(0, alongCurve.length);
    }

    Cluster all() {
        return root.cluster();
    }

    int countWithin(PlaneBox extent) {
        int[] count = {0};
        walk(new Walk() {
            @Override
            public boolean opens(Cluster cluster) {
                boolean whole = extent.contains(cluster.bounds());
                count[0] += whole ? cluster.count() : 0;
                return !whole && extent.meets(cluster.bounds());
            }

            @Override
            public void meets(int site) {
                count[0] += extent.contains(points.x(site), points.y(site)) ? 1 : 0;
            }
        });
        return count[0];
    }

    /** The lowest numbers among the sites within an extent. */
    SortedSet<Integer> firstWithin(PlaneBox extent, int most) {
        TreeSet<Integer> first = new TreeSet<>();
        walk(new Walk() {
            private int toBeat = most == 0 ? 0 : Integer.MAX_VALUE;

            @Override
            public boolean opens(Cluster cluster) {
                return cluster.first() < toBeat && extent.meets(cluster.bounds());
            }

            @Override
            public void meets(int site) {
                if (site < toBeat && extent.contains(points.x(site), points.y(site))) {
                    first.add(site);
                    if (first.size() > most) {
                        toBeat = requireNonNull(first.pollLast());
                    }
                }
            }
        });
        return first;
    }

    void walk(Walk walk) {
        if (alongCurve.length > 0) {
            walk(root, walk);
        }
    }

    private void walk(Node node, Walk walk) {
        if (!walk.opens(node.cluster())) {
            return;
        }
        if (node.parts().isEmpty()) {
            for (int place = node.from(); place < node.to(); place++) {
                walk.meets(alongCurve[place]);
            }
        }
        for (Node part : node.parts()) {
            walk(part, walk);
        }
    }

    private Node gather(int from, int to) {
        Cluster cluster = new Cluster(points);
        if (to - from <= SITES_IN_A_LEAF) {
            Arrays.stream(alongCurve, from, to).forEach(cluster::add);
            return new Node(cluster, List.of(), from, to);
        }
        int size = Math.max(SITES_IN_A_LEAF, (to - from + PARTS_OF_A_NODE - 1) / PARTS_OF_A_NODE);
        List<Node> parts = IntStream.iterate(from, start -> start < to, start -> start + size)
                .mapToObj(start -> gather(start, Math.min(to, start + size)))
                .sorted(Comparator.comparingInt(part -> part.cluster().first()))
                .toList();
        parts.forEach(part -> cluster.absorb(part.cluster()));
        return new Node(cluster, parts, from, to);
    }
}
