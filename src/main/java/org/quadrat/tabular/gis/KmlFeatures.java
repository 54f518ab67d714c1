package org.quadrat.tabular.gis;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.quadrat.tabular.FileLimits;
import org.quadrat.tabular.Format;
import org.quadrat.tabular.UnreadableFile;
import org.quadrat.tabular.file.FileBytes;
import org.quadrat.tabular.file.FileSignature;
import org.quadrat.tabular.file.XmlPart;

/** One pass over the placemarks of a KML file, in whatever folder. Its links to other files are never followed. */
public final class KmlFeatures implements GisFeatures {
    private static final String FOLDER = "Folder";
    private static final int LONGEST_VERTEX = 200;

    private final XmlPart xml;
    private final FileLimits limits;

    /** The names of the folders around the current element, by their depth. */
    private final NavigableMap<Integer, String> folders = new TreeMap<>();

    private boolean hasPlacemarks;
    private boolean hasLinks;

    private KmlFeatures(FileBytes bytes, FileLimits limits) throws IOException, XMLStreamException {
        this.xml = new XmlPart(bytes.open(), limits);
        this.limits = limits;
    }

    public static GisLayer layer(String name, FileBytes bytes, FileLimits limits) {
        return new GisLayer(
                name,
                Format.GIS,
                GisLayer.Shapes.POINTS_OR_MIXED,
                ReferenceSystems.WGS84,
                () -> new KmlFeatures(bytes, limits));
    }

    @Override
    public @Nullable GisFeature next() throws XMLStreamException {
        while (xml.next()) {
            folders.tailMap(xml.depth()).clear();
            hasLinks |= xml.is("NetworkLink");
            if (xml.is("Placemark")) {
                hasPlacemarks = true;
                return placemark();
            } else if (xml.is(FOLDER)) {
                folders.put(xml.depth(), "");
            } else if (xml.is("name") && folders.containsKey(xml.depth() - 1)) {
                folders.put(xml.depth() - 1, xml.text(1).strip());
            }
        }
        if (hasLinks && !hasPlacemarks) {
            throw FileSignature.refusal(UnreadableFile.Kind.NOT_A_TABLE, "KML that only links to other files");
        }
        return null;
    }

    private GisFeature placemark() throws XMLStreamException {
        FeatureBuilder feature = new FeatureBuilder(limits);
        List<Geometry> parts = new ArrayList<>();
        String dataName = "";
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            switch (xml.name()) {
                case "name", "description", "address", "when", "begin", "end" ->
                    feature.putUnlessKnown(xml.name(), xml.text(1).strip());
                case "SimpleData" -> feature.putUnlessKnown(xml.attribute("name"), xml.text(1));
                case "Data" -> dataName = xml.attribute("name");
                case "value" -> feature.putUnlessKnown(dataName, xml.text(1));
                case "Point" -> vertices(feature).forEach(it -> parts.add(FeatureBuilder.GEOMETRIES.createPoint(it)));
                case "LineString", "LinearRing", "Track" -> parts.add(FeatureBuilder.line(vertices(feature)));
                case "Polygon" -> parts.add(polygon(feature));
                case "Style", "StyleMap", "LookAt", "Camera", "author" -> xml.skip();
                default -> {}
            }
        }
        if (!folders.isEmpty()) {
            feature.putUnlessKnown(FOLDER, folders.lastEntry().getValue());
        }
        return feature.finish(FeatureBuilder.together(parts));
    }

    private Geometry polygon(FeatureBuilder feature) throws XMLStreamException {
        List<LinearRing> rings = new ArrayList<>();
        boolean outer = false;
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            if (xml.is("LinearRing")) {
                rings.add(outer ? 0 : rings.size(), FeatureBuilder.ring(vertices(feature)));
            } else {
                outer = xml.is("outerBoundaryIs");
            }
        }
        return FeatureBuilder.polygon(rings);
    }

    private List<Coordinate> vertices(FeatureBuilder feature) throws XMLStreamException {
        feature.part(0);
        List<Coordinate> vertices = new ArrayList<>();
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            if (xml.is("coordinates")) {
                readCoordinates(text -> vertices.add(vertex(text, feature)));
            } else if (xml.is("coord")) {
                vertices.add(vertex(xml.text(1).strip().replaceAll("\\s+", ","), feature));
            }
        }
        return vertices;
    }

    /** White space parts the vertices, unless it stands next to a comma, as in files that people wrote. */
    private void readCoordinates(Consumer<String> vertices) throws XMLStreamException {
        StringBuilder vertex = new StringBuilder();
        xml.readText(piece -> piece.chars().forEach(character -> {
            boolean afterSpace = !vertex.isEmpty() && vertex.charAt(vertex.length() - 1) == ' ';
            if (!Character.isWhitespace(character)) {
                if (afterSpace && character != ',') {
                    vertices.accept(vertex.toString());
                    vertex.setLength(0);
                }
                vertex.append((char) character);
            } else if (!afterSpace && !vertex.isEmpty() && vertex.charAt(vertex.length() - 1) != ',') {
                vertex.append(' ');
            }
            if (vertex.length() > LONGEST_VERTEX) {
                throw new NumberFormatException("Too long for a vertex");
            }
        }));
        if (!vertex.isEmpty()) {
            vertices.accept(vertex.toString());
        }
    }

    private static Coordinate vertex(String text, FeatureBuilder feature) {
        double[] numbers = Stream.of(text.split(",", -1))
                .mapToDouble(number -> NumberUtils.toDouble(number, Double.NaN))
                .toArray();
        if (numbers.length < 2 || numbers.length > 3) {
            throw UnreadableFile.unreadable(
                    "The coordinates “%s” are not longitude,latitude with a point as the decimal mark. Export the file again."
                            .formatted(text.strip()));
        }
        return feature.vertex(numbers[0], numbers[1], numbers.length > 2 ? numbers[2] : Double.NaN);
    }

    @Override
    public List<String> warnings() {
        return hasLinks ? List.of("The file links to other files, which are not fetched.") : List.of();
    }

    @Override
    public void close() throws IOException {
        xml.close();
    }
}
