package org.quadrat.upgrade;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** Holds an answer against the recorded one. They must be equal, but JSON may gain keys and a zip may gain files. */
final class Comparison {
    /** The lists of the archive's own tables, columns and terms, which gain entries when it gains a table. */
    private static final Pattern SELF_DESCRIPTION =
            Pattern.compile("database_schema|database_dictionary|datapackage\\.json|/api/v1/tables,");

    private static final Pattern PORT = Pattern.compile("(?<=//localhost:)\\d+");
    private static final Pattern DAY_OF_EXPORT =
            Pattern.compile("(?<=Exported: |<pubDate>|<dateStamp>)\\d{4}-\\d\\d-\\d\\d");

    /** A data package gives the size and checksum of those lists, which change as they grow. */
    private static final Pattern CHECKSUM_OF_LIST = Pattern.compile(
            "(\"database_(?:schema|dictionary)\\.csv\",[^{}]*?)\"bytes\" : \\d+,\\s*\"hash\" : \"[^\"]*\",");

    /** The last bits of a computed number differ between processors. No stored number has this many decimals. */
    private static final Pattern COMPUTED_NUMBER = Pattern.compile("(?<![\\w.])-?\\d+\\.\\d{13,}(E-?\\d+)?");

    private static final int COMPARED_DECIMALS = 10;
    private static final int SHOWN_CHARACTERS = 240;
    private static final ObjectMapper JSON =
            new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

    private final boolean listsMayGrow;

    private Comparison(boolean listsMayGrow) {
        this.listsMayGrow = listsMayGrow;
    }

    /** The first difference in each part. */
    static List<String> differences(Answer recorded, Answer given) {
        String remark = given.parts().getOrDefault(Answer.REMARK, "");
        String explanation = remark.isEmpty() ? "" : "\n    " + StringUtils.abbreviate(remark, 4 * SHOWN_CHARACTERS);
        return recorded.parts().keySet().stream()
                .flatMap(part -> {
                    String place = recorded.question() + ", " + part;
                    return new Comparison(SELF_DESCRIPTION.matcher(place).find())
                                    .ofPart(
                                            part,
                                            recorded.parts().get(part),
                                            given.parts().get(part))
                                    .map(difference -> place + difference + explanation)
                                    .stream();
                })
                .toList();
    }

    private Optional<String> ofPart(String name, String recorded, String given) {
        if (given == null) {
            return Optional.of(" is missing");
        }
        if (!name.endsWith("json")) {
            return ofLists(
                    List.of(masked(recorded).split("\n", -1)),
                    List.of(masked(given).split("\n", -1)),
                    (was, is) -> was.equals(is) ? Optional.empty() : changed(was, is));
        }
        try {
            return ofJson(JSON.readTree(masked(recorded)), JSON.readTree(masked(given)));
        } catch (JsonProcessingException notJson) {
            return changed(recorded, given);
        }
    }

    private Optional<String> ofJson(JsonNode was, JsonNode is) {
        if (was.isObject() && is.isObject()) {
            return was.propertyStream()
                    .flatMap(
                            key -> ofJson(key.getValue(), is.path(key.getKey()))
                                    .map(difference -> "." + key.getKey() + difference)
                                    .stream())
                    .findFirst();
        }
        if (was.isArray() && is.isArray()) {
            return ofLists(was.valueStream().toList(), is.valueStream().toList(), this::ofJson);
        }
        boolean same =
                was.isNumber() && is.isNumber() ? was.decimalValue().compareTo(is.decimalValue()) == 0 : was.equals(is);
        return same ? Optional.empty() : changed(was, is.isMissingNode() ? "missing" : is);
    }

    private <T> Optional<String> ofLists(List<T> was, List<T> is, BiFunction<T, T, Optional<String>> ofEntries) {
        if (listsMayGrow) {
            Iterator<T> rest = is.iterator();
            return was.stream()
                    .filter(entry -> !skipTo(entry, rest, ofEntries))
                    .findFirst()
                    .map(entry -> " no longer has " + StringUtils.abbreviate(entry.toString(), SHOWN_CHARACTERS));
        }
        return IntStream.range(0, Math.min(was.size(), is.size()))
                .boxed()
                .flatMap(
                        index -> ofEntries
                                .apply(was.get(index), is.get(index))
                                .map(difference -> "[" + index + "]" + difference)
                                .stream())
                .findFirst()
                .or(() -> was.size() == is.size() ? Optional.empty() : changed(was.size() + " long", is.size()));
    }

    private static <T> boolean skipTo(T entry, Iterator<T> rest, BiFunction<T, T, Optional<String>> ofEntries) {
        while (rest.hasNext()) {
            if (ofEntries.apply(entry, rest.next()).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private static Optional<String> changed(Object was, Object is) {
        int differsAt = StringUtils.indexOfDifference(was.toString(), is.toString());
        int from = Math.max(0, differsAt - SHOWN_CHARACTERS / 2);
        return Optional.of("%n    was %s%n    is  %s"
                .formatted(
                        StringUtils.mid(was.toString(), from, SHOWN_CHARACTERS),
                        StringUtils.mid(is.toString(), from, SHOWN_CHARACTERS)));
    }

    private static String masked(String text) {
        String undated = DAY_OF_EXPORT
                .matcher(CHECKSUM_OF_LIST.matcher(text).replaceAll("$1"))
                .replaceAll("DAY");
        return COMPUTED_NUMBER
                .matcher(PORT.matcher(undated).replaceAll("PORT"))
                .replaceAll(number -> new BigDecimal(number.group())
                        .setScale(COMPARED_DECIMALS, RoundingMode.HALF_EVEN)
                        .stripTrailingZeros()
                        .toPlainString());
    }
}
