package org.quadrat.tabular.gis;

import static java.util.stream.Collectors.joining;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.quadrat.tabular.FileLimits;
import org.quadrat.tabular.Format;
import org.quadrat.tabular.UnreadableFile;
import org.quadrat.tabular.file.FileSignature;
import org.quadrat.tabular.file.UploadAllowance;
import org.quadrat.tabular.output.CsvOutput;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteLimits;

/** The layers and plain tables of a GeoPackage. A view is a program that the file brings along, so none is run. */
public final class GeoPackage {
    private static final int LONGEST_VALUE_BYTES = 48 << 20;

    /** Of SQLite's steps between two rows. A row of a stored table takes a few for each column. */
    private static final int MOST_STEPS = 1_000_000;

    private final Path file;
    private final FileLimits limits;

    private GeoPackage(Path file, FileLimits limits) {
        this.file = file;
        this.limits = limits;
    }

    public static List<GisLayer> layers(String name, Path file, UploadAllowance allowance) throws IOException {
        GeoPackage database = new GeoPackage(file, allowance.limits());
        Set<String> stored = new HashSet<>();
        database.forEachRow(
                "SELECT lower(name) FROM sqlite_master WHERE type = 'table' AND rootpage > 0",
                row -> stored.add(allowance.hold(row.getString(1))));
        if (!stored.containsAll(List.of("gpkg_contents", "gpkg_spatial_ref_sys"))) {
            throw FileSignature.refusal(UnreadableFile.Kind.UNREADABLE, "a database");
        }
        String geometries = stored.contains("gpkg_geometry_columns")
                ? "gpkg_geometry_columns"
                : "(SELECT NULL AS table_name, NULL AS column_name, NULL AS geometry_type_name, NULL AS srs_id)";
        List<GisLayer> layers = new ArrayList<>();
        database.forEachRow("""
                SELECT contents.table_name, lower(contents.table_name) AS folded, column_name, geometry_type_name,
                       organization, organization_coordsys_id, substr(definition, 1, 8000) AS definition
                FROM gpkg_contents contents LEFT JOIN %s shapes ON lower(shapes.table_name) = lower(contents.table_name)
                LEFT JOIN gpkg_spatial_ref_sys system ON system.srs_id = shapes.srs_id
                WHERE data_type IN ('features', 'attributes', 'aspatial')""".formatted(geometries), row -> {
            allowance.countFiles(1);
            layers.add(database.layer(name, row, stored.contains(row.getString("folded")), allowance));
        });
        if (layers.isEmpty()) {
            throw FileSignature.refusal(UnreadableFile.Kind.NOT_A_TABLE, "a GeoPackage with no features or tables");
        }
        return layers;
    }

    private GisLayer layer(String fileName, ResultSet row, boolean stored, UploadAllowance allowance)
            throws SQLException {
        String table = allowance.hold(row.getString("table_name"));
        String geometry = allowance.hold(Objects.toString(row.getString("column_name"), ""));
        String organization =
                Objects.toString(row.getString("organization"), "").toUpperCase(Locale.ROOT);
        String system = List.of("EPSG", "ESRI").contains(organization)
                ? organization + ":" + row.getInt("organization_coordsys_id")
                : ReferenceSystems.ofDefinition(Objects.toString(row.getString("definition"), ""));
        GisLayer.Shapes shapes = switch (Objects.toString(row.getString("geometry_type_name"), "")
                .toUpperCase(Locale.ROOT)) {
            case "" -> GisLayer.Shapes.NONE;
            case "LINESTRING", "MULTILINESTRING" -> GisLayer.Shapes.LINES;
            case "POLYGON", "MULTIPOLYGON" -> GisLayer.Shapes.POLYGONS;
            default -> GisLayer.Shapes.POINTS_OR_MIXED;
        };
        String name = fileName + ", layer " + StringUtils.left(table, 255);
        return new GisLayer(name, Format.GIS, shapes, system, () -> {
            if (!stored) {
                throw UnreadableFile.of(
                        UnreadableFile.Kind.NOT_A_TABLE,
                        "The layer is a view or is missing, and only stored layers are read. Export it as a layer of its own.");
            }
            return features(table, geometry);
        });
    }

    private GisFeatures features(String table, String geometry) throws IOException {
        List<String> names = new ArrayList<>();
        forEachRow("PRAGMA table_info(" + quoted(table) + ")", row -> names.add(row.getString("name")));
        names.removeIf(geometry::equalsIgnoreCase);
        String columns = Stream.concat(
                        Stream.of(geometry.isEmpty() ? "NULL" : quoted(geometry)),
                        names.stream().map(this::cell))
                .collect(joining(", "));
        Query query = new Query("SELECT " + columns + " FROM " + quoted(table));
        return new GisFeatures() {
            @Override
            public @Nullable GisFeature next() throws IOException {
                return query.next(row -> {
                    FeatureBuilder feature = new FeatureBuilder(limits);
                    for (int index = 0; index < names.size(); index++) {
                        feature.put(names.get(index), CsvOutput.plain(row.getObject(index + 2)));
                    }
                    byte[] shape = row.getBytes(1);
                    return feature.finish(shape == null ? null : GeoPackageGeometry.read(shape, feature));
                });
            }

            @Override
            public void close() throws IOException {
                query.close();
            }
        };
    }

    /** A photo in a cell is never loaded, and text only so far as to show that it is too long. */
    private String cell(String column) {
        return """
                CASE typeof(%1$s) WHEN 'blob' THEN 'binary data of ' || length(%1$s) || ' bytes'
                WHEN 'text' THEN substr(%1$s, 1, %2$s) ELSE %1$s END""".formatted(quoted(column), limits.cellCharacters() + 1);
    }

    private static String quoted(String name) {
        return '`' + name.replace("`", "``") + '`';
    }

    private void forEachRow(String sql, RowAction action) throws IOException {
        try (Query query = new Query(sql)) {
            RowReading<Boolean> reading = row -> {
                action.accept(row);
                return true;
            };
            boolean more = true;
            while (more) {
                more = query.next(reading) != null;
            }
        }
    }

    private interface RowAction {
        void accept(ResultSet row) throws SQLException;
    }

    private interface RowReading<T> {
        T read(ResultSet row) throws SQLException, IOException;
    }

    /** A query on a connection of its own, which changes nothing and creates no file. */
    private final class Query extends ProgressHandler implements Closeable {
        private static final int STEPS_PER_CALL = 1_000;

        private final SQLiteConnection connection;
        private final String sql;
        private @Nullable ResultSet rows;
        private long rowsLeft;
        private int steps;

        Query(String sql) throws IOException {
            this.sql = sql;
            // Pages that point to each other give rows without end, and no true row is stored in a single byte.
            rowsLeft = Files.size(file) / 2;
            SQLiteConfig config = new SQLiteConfig();
            config.setReadOnly(true);
            try {
                connection = (SQLiteConnection) config.createConnection("jdbc:sqlite:" + file.toUri() + "?immutable=1");
            } catch (SQLException failure) {
                throw new IOException(failure);
            }
        }

        /** Null at the end. */
        <T> @Nullable T next(RowReading<T> reading) throws IOException {
            try {
                steps = 0;
                rows = rows == null ? start() : rows;
                if (rowsLeft-- < 0) {
                    throw new IOException("More rows than the file can hold");
                }
                return rows.next() ? reading.read(rows) : null;
            } catch (SQLException failure) {
                throw new IOException(failure);
            }
        }

        private ResultSet start() throws SQLException {
            connection.setLimit(SQLiteLimits.SQLITE_LIMIT_LENGTH, LONGEST_VALUE_BYTES);
            ProgressHandler.setHandler(connection, STEPS_PER_CALL, this);
            Statement statement = connection.createStatement();
            statement.execute("PRAGMA trusted_schema = OFF");
            statement.execute("PRAGMA cell_size_check = ON");
            return statement.executeQuery(sql);
        }

        /** Anything but 0 stops the query. */
        @Override
        protected int progress() {
            steps += STEPS_PER_CALL;
            return steps > MOST_STEPS ? 1 : 0;
        }

        @Override
        public void close() throws IOException {
            try {
                connection.close();
            } catch (SQLException failure) {
                throw new IOException(failure);
            }
        }
    }
}
