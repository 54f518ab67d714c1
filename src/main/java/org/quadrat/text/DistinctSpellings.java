package org.quadrat.text;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/**
 * Keeps codes or names apart in a format that cannot hold them as they are. Where two would be written alike, each that
 * was altered ends in a fingerprint of itself, so that it is written the same way in the next export.
 */
public final class DistinctSpellings {
    private static final String MARK = "~";

    private final UnaryOperator<String> spelling;
    private final int width;
    private final Map<String, String> marked = new HashMap<>();

    /**
     * @param texts at least those that the format alters, and those that are spelt like one of them
     * @param spelling what the format makes of a text, before it is cut to the width
     */
    public DistinctSpellings(Collection<String> texts, UnaryOperator<String> spelling, int width) {
        this.spelling = spelling;
        this.width = width;
        texts.stream()
                .distinct()
                .collect(Collectors.groupingBy(this::plain))
                .forEach((written, alike) -> alike.stream()
                        .filter(text -> alike.size() > 1 && !text.equals(written))
                        .forEach(text -> marked.put(text, withFingerprint(written, text))));
    }

    /** As much of the start as fits before the fingerprint of the whole. */
    private String withFingerprint(String start, String whole) {
        String ending = MARK + Digests.fingerprint(whole);
        return StringUtils.left(start, width - ending.length()) + ending;
    }

    public String of(String text) {
        String distinct = marked.get(text);
        return distinct == null ? plain(text) : distinct;
    }

    private String plain(String text) {
        return StringUtils.left(spelling.apply(text), width).strip();
    }
}
