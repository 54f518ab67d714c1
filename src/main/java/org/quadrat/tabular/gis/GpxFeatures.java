package org.quadrat.tabular.gis;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.quadrat.tabular.FileLimits;
import org.quadrat.tabular.Format;
import org.quadrat.tabular.RowBuilder;
import org.quadrat.tabular.file.FileBytes;
import org.quadrat.tabular.file.XmlPart;

/** One pass over the waypoints of a GPX file. */
public final class GpxFeatures implements GisFeatures {
    private final XmlPart xml;
    private final FileLimits limits;
    private boolean hasWaypoints;
    private boolean hasLines;

    private GpxFeatures(FileBytes bytes, FileLimits limits) throws IOException, XMLStreamException {
        this.xml = new XmlPart(bytes.open(), limits);
        this.limits = limits;
    }

    public static GisLayer layer(String name, FileBytes bytes, FileLimits limits) {
        return new GisLayer(
                name,
                Format.GIS,
                GisLayer.Shapes.POINTS_OR_MIXED,
                ReferenceSystems.WGS84,
                () -> new GpxFeatures(bytes, limits));
    }

    @Override
    public @Nullable GisFeature next() throws XMLStreamException {
        while (xml.next()) {
            hasLines |= xml.is("trk") || xml.is("rte");
            if (xml.is("wpt")) {
                hasWaypoints = true;
                FeatureBuilder feature = new FeatureBuilder(limits);
                Coordinate position = feature.vertex(degrees("lon"), degrees("lat"), Double.NaN);
                for (int own = xml.depth(); xml.nextWithin(own); ) {
                    readAttributes(feature);
                }
                return feature.finish(FeatureBuilder.GEOMETRIES.createPoint(position));
            }
        }
        if (hasLines && !hasWaypoints) {
            throw GisSheet.notPoints("tracks or routes but no waypoints");
        }
        return null;
    }

    private double degrees(String attribute) {
        return NumberUtils.toDouble(xml.attribute(attribute), Double.NaN);
    }

    /** Each innermost element is an attribute, which takes in the extensions of any maker. */
    private void readAttributes(FeatureBuilder feature) throws XMLStreamException {
        String name = xml.name();
        StringBuilder text = new StringBuilder(xml.attribute("href"));
        Consumer<CharSequence> append =
                piece -> RowBuilder.checkCell(text.append(piece).length(), limits);
        for (int own = xml.depth(); xml.nextWithin(own, append); ) {
            readAttributes(feature);
        }
        if (!StringUtils.isBlank(text)) {
            feature.putUnlessKnown(name, text.toString().strip());
        }
    }

    @Override
    public List<String> warnings() {
        return hasLines
                ? List.of("The file's tracks and routes are left out. Only its waypoints are read.")
                : List.of();
    }

    @Override
    public void close() throws IOException {
        xml.close();
    }
}
