package org.quadrat.submission.joining;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.quadrat.catalog.Table;
import org.quadrat.catalog.ValueType;
import org.quadrat.submission.draft.Conventions;
import org.quadrat.submission.recipe.ShortCodes;
import org.quadrat.tabular.value.Booleans;
import org.quadrat.tabular.value.Dates;
import org.quadrat.tabular.value.Numbers;
import org.quadrat.tabular.value.Parsed;

/** Keeps the crew's other columns as the project's own fields, and defines each by the values that it turns out to have. */
final class KeptColumns {
    private static final int LONGEST_CODE = 70;
    private static final int LONGEST_LABEL = 200;
    private static final int MOST_CATEGORIES = 60;
    private static final Pattern UNIT =
            Pattern.compile(".+[(\\[]([^()\\[\\]]{1,20})[)\\]]|.+[_ ](mm|cm|m|km|ft|m2|ha|%)|(%).+");
    private static final Set<String> MISSING = Set.of("NA", "N/A", "NULL", "#N/A");

    private record Key(String project, Table values, String heading) {}

    private static final class Definition {
        final String code;
        final PlacedEntry origin;
        final Set<String> distinct = new HashSet<>();
        final Set<ValueType> possible = EnumSet.of(ValueType.NUMBER, ValueType.DATE, ValueType.YES_OR_NO);
        boolean position;
        long count;

        Definition(String code, PlacedEntry origin) {
            this.code = code;
            this.origin = origin;
        }
    }

    private final JoinedSheets sheets;
    private final Map<Key, Definition> definitions = new LinkedHashMap<>();
    private final Set<List<String>> codes = new HashSet<>();

    KeptColumns(JoinedSheets sheets) {
        this.sheets = sheets;
    }

    static String headingOf(String ownTarget) {
        return StringUtils.substringAfter(ownTarget, ':');
    }

    /** @param owner the cells that say which site, visit or record has the value */
    void keep(
            String project,
            Table table,
            Map<String, String> owner,
            String heading,
            String value,
            PlacedEntry origin,
            boolean position) {
        if (value.isEmpty() || MISSING.contains(value)) {
            return;
        }
        Definition definition = definitions.computeIfAbsent(
                new Key(project, table, heading), first -> new Definition(freeCode(project, heading), origin));
        definition.position |= position;
        definition.count++;
        if (definition.distinct.size() > MOST_CATEGORIES
                || definition.distinct.add(StringUtils.left(value, LONGEST_LABEL))) {
            definition.possible.removeIf(type -> !fits(type, value, origin.sheet().conventions));
        }
        Map<String, String> row = new HashMap<>(owner);
        row.put("field", definition.code);
        row.put("value", value);
        sheets.add(origin, table, row);
    }

    /** A code such as 007 is no number. */
    private static boolean fits(ValueType type, String value, Conventions conventions) {
        return switch (type) {
            case NUMBER ->
                value.length() < 16
                        && !value.matches("0\\d.*")
                        && Numbers.parse(value, conventions.decimalMark()) instanceof Parsed.Value;
            case DATE -> Dates.parse(value, conventions.dateOrder()) instanceof Parsed.Value;
            default -> Booleans.parse(value) instanceof Parsed.Value;
        };
    }

    private String freeCode(String project, String heading) {
        String wanted = StringUtils.defaultIfEmpty(ShortCodes.from(heading, LONGEST_CODE), "field");
        String code = wanted;
        for (int number = 2; !codes.add(List.of(project, code)); number++) {
            code = wanted + "_" + number;
        }
        return code;
    }

    void define() {
        definitions.forEach((key, it) -> {
            ValueType type = typeOf(it);
            Matcher unit = UNIT.matcher(StringUtils.left(key.heading(), LONGEST_LABEL));
            sheets.add(
                    sheets.of(it.origin.sheet(), Table.PROJECT_FIELD),
                    it.origin.sheet().reading.layout().headerRow(),
                    Map.of(
                            "project_code", key.project(),
                            "field", it.code,
                            "belongs_to",
                                    StringUtils.substringBefore(key.values().tableName(), '_'),
                            "label", StringUtils.abbreviate(key.heading(), LONGEST_LABEL),
                            "value_type", type.written(),
                            "unit",
                                    type == ValueType.NUMBER && unit.matches()
                                            ? StringUtils.firstNonEmpty(unit.group(1), unit.group(2), unit.group(3))
                                            : "",
                            "gives_position", it.position ? "TRUE" : "FALSE"));
        });
    }

    private static ValueType typeOf(Definition it) {
        // A lone F or N is as likely feet or north.
        if (it.possible.contains(ValueType.YES_OR_NO)
                && !it.possible.contains(ValueType.NUMBER)
                && (it.distinct.size() > 1 || it.distinct.iterator().next().length() > 1)) {
            return ValueType.YES_OR_NO;
        }
        if (it.possible.contains(ValueType.DATE) || it.possible.contains(ValueType.NUMBER)) {
            return it.possible.contains(ValueType.DATE) ? ValueType.DATE : ValueType.NUMBER;
        }
        return it.distinct.size() <= MOST_CATEGORIES && it.distinct.size() * 2L <= it.count
                ? ValueType.CATEGORY
                : ValueType.TEXT;
    }
}
