package org.quadrat.submission.reading;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.Table;

/**
 * The field of a table that a heading names.
 *
 * @param byOwnName whether the heading is the field's name or an older spelling of it, and not just a description
 * @param unit the unit in the heading, where it is not the field's own
 */
public record NamedField(
        Field field, boolean byOwnName, @Nullable String unit) {
    public static Optional<NamedField> in(Table table, String heading) {
        return FieldHeadings.of(table)
                .meaning(Heading.of(heading))
                .map(it -> new NamedField(it.field(), it.certainty() == FieldHeadings.Certainty.NAMED, it.unit()));
    }

    /** The fields that a sheet of this table cannot do without. */
    public static List<Field> neededBy(Table table) {
        return HeadingFit.needed(table).toList();
    }
}
