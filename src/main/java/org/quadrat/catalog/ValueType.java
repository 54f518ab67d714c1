package org.quadrat.catalog;

import java.util.stream.Stream;

/** What the values of a project's own field are. */
public enum ValueType {
    NUMBER("number"),
    DATE("date"),
    YES_OR_NO("yes/no"),
    CATEGORY("category"),
    TEXT("text");

    private final String written;

    ValueType(String written) {
        this.written = written;
    }

    /** @param written as {@code project_field.value_type} stores it */
    public static ValueType of(String written) {
        return Stream.of(values())
                .filter(type -> type.written.equals(written))
                .findFirst()
                .orElseThrow();
    }

    public String written() {
        return written;
    }
}
