package org.quadrat.tabular.gis;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.quadrat.tabular.FileLimits;
import org.quadrat.tabular.Format;
import org.quadrat.tabular.UnreadableFile;
import org.quadrat.tabular.dbase.DbfRecords;
import org.quadrat.tabular.dbase.DbfText;
import org.quadrat.tabular.file.FileBytes;

/** A shapefile, which is several files of one name: shapes, a dBase table of attributes, and a reference system. */
public final class Shapefile {
    private static final Pattern PART =
            Pattern.compile("(?is)(.+?)\\.(shp|dbf|prj|cpg|shx|sbn|sbx|qix|qpj|qmd|fix|shp\\.xml)");
    private static final int LONGEST_NOTE_BYTES = 8_000;

    /** The files' paths, by their extensions in lower case. */
    private final Map<String, String> parts = new HashMap<>();

    private Shapefile() {}

    /** The shapefiles that these paths make up. */
    public static List<Shapefile> among(List<String> paths) {
        Map<String, Shapefile> byStem = new LinkedHashMap<>();
        for (String path : paths) {
            Matcher part = PART.matcher(path);
            if (part.matches()) {
                byStem.computeIfAbsent(part.group(1).toLowerCase(Locale.ROOT), stem -> new Shapefile())
                        .parts
                        .putIfAbsent(part.group(2).toLowerCase(Locale.ROOT), path);
            }
        }
        return byStem.values().stream()
                .filter(it -> it.parts.containsKey("shp"))
                .toList();
    }

    public static UnreadableFile incomplete() {
        return UnreadableFile.of(
                UnreadableFile.Kind.NOT_A_TABLE,
                "The file is one part of a shapefile. Send its .shp, .dbf and .prj files together, in a zip or folder.");
    }

    /** A dBase table that belongs to no shapefile. */
    public static GisLayer attributesOnly(String name, FileBytes table, FileLimits limits) {
        return new GisLayer(name, Format.DBF, GisLayer.Shapes.NONE, "", () -> new Pass(table, "", null, limits));
    }

    /** The path of the .shp file. */
    public String path() {
        return requireNonNull(parts.get("shp"));
    }

    public Collection<String> paths() {
        return parts.values();
    }

    /** @param files gives the content at a path */
    public GisLayer layer(String name, Function<String, FileBytes> files, FileLimits limits) throws IOException {
        String tablePath = parts.get("dbf");
        if (tablePath == null) {
            throw incomplete();
        }
        FileBytes shapes = files.apply(path());
        String codePage = note("cpg", files);
        try (ShpRecords header = new ShpRecords(shapes)) {
            return new GisLayer(
                    name,
                    Format.GIS,
                    header.shapes(),
                    ReferenceSystems.ofDefinition(note("prj", files)),
                    () -> new Pass(files.apply(tablePath), codePage, shapes, limits));
        }
    }

    private String note(String extension, Function<String, FileBytes> files) throws IOException {
        String path = parts.get(extension);
        return path == null ? "" : new String(files.apply(path).first(LONGEST_NOTE_BYTES), StandardCharsets.UTF_8);
    }

    private static final class Pass implements GisFeatures {
        private final DbfText text;
        private final DbfRecords table;
        private final List<String> names;
        private final @Nullable ShpRecords shapes;
        private final FileLimits limits;

        Pass(FileBytes table, String codePage, @Nullable FileBytes shapes, FileLimits limits) throws IOException {
            this.limits = limits;
            this.text = DbfText.declared(table, codePage);
            this.table = new DbfRecords(table, text, limits);
            this.names = this.table.names();
            this.shapes = shapes == null ? null : new ShpRecords(shapes);
        }

        @Override
        public @Nullable GisFeature next() throws IOException {
            while (true) {
                DbfRecords.DbfRecord record = table.next();
                if (shapes != null && shapes.hasNext() == (record == null)) {
                    throw UnreadableFile.unreadable(
                            "The .shp and .dbf files do not hold the same number of features. Export the layer again.");
                }
                if (record == null) {
                    return null;
                }
                FeatureBuilder feature = new FeatureBuilder(limits);
                Geometry geometry = shapes == null ? null : shapes.next(feature, limits);
                if (!record.deleted()) {
                    for (int field = 0; field < names.size(); field++) {
                        feature.put(names.get(field), record.cells().get(field));
                    }
                    return feature.finish(geometry);
                }
            }
        }

        @Override
        public List<String> warnings() {
            List<String> warnings = new ArrayList<>();
            if (text.wasAssumed()) {
                warnings.add("The dBase table does not say its code page. Check letters such as ë and ×.");
            }
            if (table.hasMemos()) {
                warnings.add("The dBase table's memo fields are not read. To keep them, save the table as CSV.");
            }
            return warnings;
        }

        @Override
        public void close() throws IOException {
            IOUtils.close(table, shapes);
        }
    }
}
