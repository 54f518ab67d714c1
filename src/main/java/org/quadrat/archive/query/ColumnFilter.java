package org.quadrat.archive.query;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import org.quadrat.archive.selection.Bindings;
import org.quadrat.archive.selection.Parameters;
import org.quadrat.catalog.FieldType;
import org.quadrat.refusal.InvalidInput;

/** Keeps the rows whose cell compares so with any of the values; or, for "is not", differs from them all. */
public record ColumnFilter(QueryColumn column, FilterOperator comparison, List<String> values) {
    public String parameter() {
        return comparison.parameter(column);
    }

    public String words(String value) {
        if (comparison == FilterOperator.EMPTY) {
            return Boolean.parseBoolean(value) ? "is empty" : "is not empty";
        }
        return comparison.words() + " " + value;
    }

    String condition(Bindings bindings) {
        String any = values.stream()
                .map(value -> comparison.condition(column.expression(), bindings.bind(typed(value))))
                .collect(joining(comparison == FilterOperator.NE ? " AND " : " OR "));
        return values.size() == 1 ? any : "(" + any + ")";
    }

    private Object typed(String value) {
        FieldType type = switch (comparison) {
            case CONTAINS, STARTS -> FieldType.TEXT;
            case EMPTY -> FieldType.BOOLEAN;
            default -> column.field().type();
        };
        if (type.isNumeric()) {
            return Parameters.number(value).orElseThrow(() -> Parameters.refusal(parameter(), value, "Give a number."));
        }
        return switch (type) {
            case BOOLEAN -> Parameters.of(parameter(), value).flag(parameter());
            case DATE -> date(value);
            default -> value;
        };
    }

    private LocalDate date(String value) {
        InvalidInput refusal = Parameters.refusal(parameter(), value, "Give a date, such as 2010-07-15.");
        if (!value.matches("[1-9]\\d{3}-.*")) {
            throw refusal;
        }
        try {
            return LocalDate.parse(value);
        } catch (DateTimeParseException noSuchDay) {
            throw refusal;
        }
    }
}
