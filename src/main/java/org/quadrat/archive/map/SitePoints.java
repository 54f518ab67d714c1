package org.quadrat.archive.map;

import com.carrotsearch.hppc.ByteArrayList;
import com.carrotsearch.hppc.FloatArrayList;
import com.carrotsearch.hppc.IntArrayList;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jdbi.v3.core.mapper.ColumnMapper;
import org.jdbi.v3.core.statement.StatementContext;
import org.locationtech.jts.geom.Point;

/** The sites of a selection on the map's plane, in order of code. Packed, so that a whole archive fits in memory. */
public final class SitePoints {
    private final StringBuilder codes = new StringBuilder();
    private final IntArrayList codeEnds = new IntArrayList();
    private final FloatArrayList xs = new FloatArrayList();
    private final FloatArrayList ys = new FloatArrayList();
    private final FloatArrayList errors = new FloatArrayList();
    private final ByteArrayList generalised = new ByteArrayList();
    private final ByteArrayList classes = new ByteArrayList();
    private Legend legend = Legend.NONE;
    private final SiteTree tree;

    /** From rows of code, point, error in metres, side of the generalising cell, and the value to colour by. */
    SitePoints(ResultSet rows, StatementContext context, Colouring colouring) throws SQLException {
        ColumnMapper<Point> points = context.findColumnMapperFor(Point.class).orElseThrow();
        Map<String, IntArrayList> sitesByValue = new HashMap<>();
        while (rows.next()) {
            String value = rows.getString(5);
            if (value != null) {
                sitesByValue.computeIfAbsent(value, first -> new IntArrayList()).add(size());
            }
            codeEnds.add(codes.append(rows.getString(1)).length());
            Point point = points.map(rows, 2, context);
            xs.add((float) point.getX());
            ys.add((float) point.getY());
            errors.add(rows.getFloat(3));
            generalised.add(rows.getByte(4));
        }
        classify(sitesByValue, colouring);
        codes.trimToSize();
        tree = new SiteTree(this);
    }

    public int size() {
        return xs.size();
    }

    public Legend legend() {
        return legend;
    }

    /** The first sites within an extent. */
    public List<MappedSite> within(PlaneBox extent, int limit) {
        return tree.firstWithin(extent, limit).stream().map(this::site).toList();
    }

    public int countWithin(PlaneBox extent) {
        return tree.countWithin(extent);
    }

    /** The number of sites in each class of the legend, and then the number with no value. */
    public List<Integer> countsByClass() {
        return tree.all().countsByClass();
    }

    SiteTree tree() {
        return tree;
    }

    double x(int site) {
        return xs.get(site);
    }

    double y(int site) {
        return ys.get(site);
    }

    int classOf(int site) {
        return classes.get(site);
    }

    double errorMetres(int site) {
        return errors.get(site);
    }

    int generalisedKm(int site) {
        return generalised.get(site);
    }

    String code(int site) {
        return codes.substring(site == 0 ? 0 : codeEnds.get(site - 1), codeEnds.get(site));
    }

    private MappedSite site(int site) {
        return new MappedSite(code(site), x(site), y(site), classOf(site), generalisedKm(site));
    }

    private void classify(Map<String, IntArrayList> sitesByValue, Colouring colouring) {
        LegendClasses made = colouring
                .classify()
                .apply(sitesByValue.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, it -> it.getValue().size())));
        legend = made.legend();
        classes.resize(size());
        Arrays.fill(classes.buffer, (byte) legend.labels().size());
        sitesByValue.forEach((value, sites) -> {
            byte index = (byte) made.classOf().applyAsInt(value);
            IntStream.of(sites.toArray()).forEach(site -> classes.set(site, index));
        });
    }
}
