package org.quadrat.archive.selection;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;

/** The values of a statement under construction, each with a name of its own. */
public final class Bindings {
    private final String prefix;
    private final Map<String, Object> values = new LinkedHashMap<>();

    public Bindings(String prefix) {
        this.prefix = prefix;
    }

    /** Returns the value's placeholder. */
    public String bind(Object value) {
        String name = prefix + (values.size() + 1);
        values.put(name, value);
        return ":" + name;
    }

    /** Returns a list of placeholders in brackets, to follow {@code IN}. */
    public String bindAll(Collection<?> list) {
        return list.stream().map(this::bind).collect(joining(", ", "(", ")"));
    }

    public Map<String, Object> values() {
        return Map.copyOf(values);
    }
}
