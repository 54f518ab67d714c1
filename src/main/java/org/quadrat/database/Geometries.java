package org.quadrat.database;

import java.lang.reflect.Type;
import java.util.Optional;
import net.postgis.jdbc.jts.JtsGeometry;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.argument.ArgumentFactory;
import org.jdbi.v3.core.array.SqlArrayType;
import org.jdbi.v3.core.array.SqlArrayTypeFactory;
import org.jdbi.v3.core.mapper.ColumnMapper;
import org.jdbi.v3.core.mapper.ColumnMapperFactory;
import org.jdbi.v3.core.spi.JdbiPlugin;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Lets any JTS geometry be a parameter, an array's element or a column. It crosses in PostGIS's binary form, so it keeps
 * its SRID and every bit of its coordinates.
 */
final class Geometries implements JdbiPlugin {
    @Override
    public void customizeJdbi(Jdbi jdbi) {
        ArgumentFactory arguments = (type, value, config) -> value instanceof Geometry geometry
                ? Optional.of((index, statement, context) -> statement.setObject(index, new JtsGeometry(geometry)))
                : Optional.empty();
        SqlArrayTypeFactory arrays = (type, config) ->
                isGeometry(type) ? Optional.of(SqlArrayType.of("geometry", Geometries::element)) : Optional.empty();
        ColumnMapper<@Nullable Geometry> column = (row, index, context) -> {
            String encoded = row.getString(index);
            return encoded == null ? null : JtsGeometry.geomFromString(encoded);
        };
        ColumnMapperFactory columns = (type, config) -> isGeometry(type) ? Optional.of(column) : Optional.empty();
        jdbi.registerArgument(arguments).registerArrayType(arrays).registerColumnMapper(columns);
    }

    private static boolean isGeometry(Type type) {
        return type instanceof Class<?> given && Geometry.class.isAssignableFrom(given);
    }

    /** The driver would write a JtsGeometry in an array without its SRID. */
    private static @Nullable String element(@Nullable Geometry geometry) {
        return geometry == null ? null : new JtsGeometry(geometry).getValue();
    }
}
