package org.quadrat.refusal;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads one of a fixed set of words from a request. */
public final class Choices {
    private Choices() {}

    /** @param parameter what to call it in the refusal */
    public static <E extends Enum<E>> E required(String parameter, String given, Class<E> type) {
        List<E> all = List.of(type.getEnumConstants());
        return all.stream()
                .filter(choice -> choice.name().equalsIgnoreCase(given))
                .findFirst()
                .orElseThrow(() -> new InvalidInput(parameter + " must be one of "
                        + all.stream()
                                .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                                .collect(joining(", ")) + "."));
    }

    /** Null if nothing was given. */
    public static <E extends Enum<E>> @Nullable E optional(String parameter, String given, Class<E> type) {
        return given.isEmpty() ? null : required(parameter, given, type);
    }
}
