package org.quadrat.exchange;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The layout of a flat file: each heading beside the way to its value. */
public final class Columns<T> {
    private final Map<String, Function<T, @Nullable Object>> columns = new LinkedHashMap<>();

    public Columns<T> add(String heading, Function<T, @Nullable Object> value) {
        columns.put(heading, value);
        return this;
    }

    /** These columns and then the others, leaving both as they are. */
    public Columns<T> plus(Columns<T> more) {
        Columns<T> both = new Columns<>();
        both.columns.putAll(columns);
        both.columns.putAll(more.columns);
        return both;
    }

    public List<String> headings() {
        return List.copyOf(columns.keySet());
    }

    public List<@Nullable Object> row(T subject) {
        List<@Nullable Object> row = new ArrayList<>(columns.size());
        for (Function<T, @Nullable Object> value : columns.values()) {
            row.add(value.apply(subject));
        }
        return row;
    }
}
