package org.quadrat.upgrade;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A line of {@code steps.txt} or {@code questions.txt}.
 *
 * @param target the first word after the verb, which is mostly an address
 * @param rest whatever follows that
 */
record Request(String who, Verb verb, String target, String rest) {
    enum Verb {
        GET,
        BYTES,
        PAGE,
        FIELDS,
        POST,
        SUBMIT,
        JSON,
        SEND,
        UPLOAD,
        RUN,
        JAVA,
        LET
    }

    /** Braces with a quotation mark in them are JSON. */
    private static final Pattern ALTERNATIVES = Pattern.compile("\\{([^{}\"]*,[^{}\"]*)}");

    private static final Pattern NAME = Pattern.compile("\\$(\\w+)");

    static List<Request> allIn(String text) {
        return text.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .flatMap(Request::expand)
                .map(line -> (line + " ").split(" ", 4))
                .map(words -> new Request(words[0], Verb.valueOf(words[1]), words[2], words[3].strip()))
                .toList();
    }

    /** With each {@code $name} replaced by its value. */
    Request with(Map<String, String> values) {
        return new Request(who, verb, fill(target, values), fill(rest, values));
    }

    @Override
    public String toString() {
        return String.join(" ", who, verb.name(), target, rest).strip();
    }

    private static Stream<String> expand(String line) {
        Matcher braces = ALTERNATIVES.matcher(line);
        if (!braces.find()) {
            return Stream.of(line);
        }
        String before = line.substring(0, braces.start());
        String after = line.substring(braces.end());
        return Stream.of(braces.group(1).split(",", -1)).flatMap(choice -> expand(before + choice + after));
    }

    private static String fill(String text, Map<String, String> values) {
        return NAME.matcher(text).replaceAll(name -> {
            if (!values.containsKey(name.group(1))) {
                throw new IllegalArgumentException("No step gives a value to " + name.group());
            }
            return Matcher.quoteReplacement(values.get(name.group(1)));
        });
    }
}
