package org.quadrat.web.page;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is wrong with a form, by the id of each control. The {@code errorSummary} and {@code fieldError} tags show it. */
public final class FormErrors {
    private final Map<String, String> messages = new LinkedHashMap<>();

    public FormErrors add(String controlId, String message) {
        messages.putIfAbsent(controlId, message);
        return this;
    }

    public boolean any() {
        return !messages.isEmpty();
    }

    public @Nullable String of(String controlId) {
        return messages.get(controlId);
    }

    public Set<Map.Entry<String, String>> all() {
        return messages.entrySet();
    }
}
