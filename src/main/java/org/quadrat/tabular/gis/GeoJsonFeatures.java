package org.quadrat.tabular.gis;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.quadrat.tabular.FileLimits;
import org.quadrat.tabular.Format;
import org.quadrat.tabular.RowBuilder;
import org.quadrat.tabular.UnreadableFile;
import org.quadrat.tabular.file.FileBytes;
import org.quadrat.tabular.file.FileSignature;
import org.quadrat.tabular.output.CsvOutput;

/** One pass over GeoJSON: a collection of features, a single feature, or one on each line. */
public final class GeoJsonFeatures implements GisFeatures {
    private static final int DEEPEST = 100;
    private static final Envelope DEGREES = new Envelope(-360, 360, -90, 90);

    private final JsonFactory factory;
    private final JsonParser json;
    private final FileLimits limits;
    private boolean inCollection;
    private boolean isGeoJson;

    /** What the member {@code crs}, which GeoJSON had until 2016, says. Null if there is none. */
    private @Nullable String declaredSystem;

    private GeoJsonFeatures(FileBytes bytes, FileLimits limits) throws IOException {
        this.limits = limits;
        factory = JsonFactory.builder()
                .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_TRAILING_COMMA)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(DEEPEST)
                        .maxNameLength(limits.cellCharacters())
                        .maxStringLength(Math.toIntExact(limits.rowCharacters()))
                        .build())
                .build();
        json = factory.createParser(bytes.open());
    }

    /** Goes through the file once, since its type and its reference system may come last. */
    public static GisLayer layer(String name, FileBytes bytes, FileLimits limits) throws IOException {
        try (GeoJsonFeatures features = new GeoJsonFeatures(bytes, limits)) {
            Envelope extent = features.extent();
            // GDAL writes metres with no crs when their system has no code.
            String standard = extent.isNull() || DEGREES.covers(extent) ? ReferenceSystems.WGS84 : "";
            return new GisLayer(
                    name,
                    Format.GIS,
                    GisLayer.Shapes.POINTS_OR_MIXED,
                    Objects.requireNonNullElse(features.declaredSystem, standard),
                    () -> new GeoJsonFeatures(bytes, limits));
        }
    }

    private Envelope extent() throws IOException {
        Envelope extent = new Envelope();
        try {
            for (GisFeature feature = next(); feature != null; feature = next()) {
                Geometry geometry = feature.geometry();
                if (geometry != null) {
                    extent.expandToInclude(geometry.getEnvelopeInternal());
                }
            }
        } catch (IOException | RuntimeException failure) {
            if (isGeoJson && failure instanceof JsonParseException) {
                throw UnreadableFile.unreadable("The file is damaged, or is not UTF-8, at line %d. Export it again."
                        .formatted(json.currentLocation().getLineNr()));
            } else if (isGeoJson) {
                throw failure;
            }
        }
        if (!isGeoJson) {
            throw FileSignature.refusal(UnreadableFile.Kind.NOT_A_TABLE, "JSON");
        }
        return extent;
    }

    @Override
    public @Nullable GisFeature next() throws IOException {
        while (json.nextToken() != null) {
            boolean resumed = inCollection && json.hasToken(JsonToken.END_ARRAY);
            if (resumed) {
                inCollection = false;
            } else {
                require(json.hasToken(JsonToken.START_OBJECT));
            }
            GisFeature feature = members();
            if (feature != null) {
                return feature;
            }
        }
        return null;
    }

    /** Reads on in an object, up to its end or to the start of its features. Null unless it is a feature. */
    private @Nullable GisFeature members() throws IOException {
        FeatureBuilder feature = new FeatureBuilder(limits);
        Geometry geometry = null;
        String id = "";
        boolean isFeature = inCollection;
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String member = json.currentName();
            JsonToken value = json.nextToken();
            if (member.equals("type") && value == JsonToken.VALUE_STRING) {
                isFeature |= json.getText().equals("Feature");
                isGeoJson |= json.getText().matches("Feature(Collection)?");
            } else if (member.equals("features") && value == JsonToken.START_ARRAY && !inCollection) {
                inCollection = true;
                return null;
            } else if (member.equals("properties") && value == JsonToken.START_OBJECT) {
                while (json.nextToken() == JsonToken.FIELD_NAME) {
                    String name = json.currentName();
                    json.nextToken();
                    feature.put(name, text());
                }
            } else if (member.equals("geometry") && value != JsonToken.VALUE_NULL) {
                geometry = GeoJsonGeometry.read(json, feature, 0);
            } else if (member.equals("id")) {
                id = text();
            } else if (member.equals("crs") && !inCollection) {
                declaredSystem = system(text());
            } else {
                json.skipChildren();
            }
        }
        if (!id.isEmpty()) {
            feature.putUnlessKnown("id", id);
        }
        return isFeature ? feature.finish(geometry) : null;
    }

    /** The current value. A list or an object stays JSON. */
    private String text() throws IOException {
        if (!json.currentToken().isStructStart()) {
            return switch (json.currentToken()) {
                case VALUE_NULL -> "";
                case VALUE_TRUE, VALUE_FALSE -> CsvOutput.plain(json.getBooleanValue());
                // GDAL writes 0.1 as 0.10000000000000001.
                case VALUE_NUMBER_FLOAT -> CsvOutput.plain(json.getDoubleValue());
                default -> json.getText();
            };
        }
        StringWriter text = new StringWriter();
        try (JsonGenerator copy = factory.createGenerator(text)) {
            copy.copyCurrentEvent(json);
            while (!copy.getOutputContext().inRoot()) {
                json.nextToken();
                copy.copyCurrentEvent(json);
                RowBuilder.checkCell(text.getBuffer().length(), limits);
            }
        }
        return text.toString();
    }

    private static String system(String crs) throws IOException {
        JsonNode properties = new ObjectMapper().readTree(crs).path("properties");
        return properties.has("code")
                ? "EPSG:" + properties.path("code").asText()
                : ReferenceSystems.ofUri(properties.path("name").asText(""));
    }

    static void require(boolean asGeoJsonHasIt) throws IOException {
        if (!asGeoJsonHasIt) {
            throw new IOException("Not as GeoJSON has it");
        }
    }

    @Override
    public void close() throws IOException {
        json.close();
    }
}
