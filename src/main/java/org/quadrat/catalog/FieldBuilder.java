package org.quadrat.catalog;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The small language in which the tables declare their fields. */
final class FieldBuilder {
    private static final int TERM_LENGTH = 120;
    private static final int CHOICE_LENGTH = 20;

    private final String name;
    private final String label;
    private final FieldType type;
    private String column;
    private boolean required;
    private @Nullable String unit;
    private @Nullable Vocabulary vocabulary;
    private @Nullable BigDecimal min;
    private @Nullable BigDecimal max;
    private @Nullable PlausibleRange plausible;
    private int maxLength;
    private int decimals;
    private List<String> choices = List.of();
    private Set<Field.Trait> traits = Set.of();
    private List<String> spellings = List.of();

    private FieldBuilder(String name, String label, FieldType type) {
        this.name = name;
        this.label = label;
        this.type = type;
        this.column = name;
        this.decimals = type.decimals();
    }

    static FieldBuilder field(String name, String label, FieldType type) {
        return new FieldBuilder(name, label, type);
    }

    static FieldBuilder code(String name, String label, int maxLength) {
        return field(name, label, FieldType.CODE).length(maxLength).required();
    }

    static FieldBuilder text(String name, String label, int maxLength) {
        return field(name, label, FieldType.TEXT).length(maxLength);
    }

    /** One of a few texts. Unlike a vocabulary's terms, nobody can add to them or rename them. */
    static FieldBuilder choice(String name, String label, List<String> choices) {
        FieldBuilder field = text(name, label, CHOICE_LENGTH);
        field.choices = choices;
        return field;
    }

    static FieldBuilder flag(String name, String label) {
        return field(name, label, FieldType.BOOLEAN);
    }

    static FieldBuilder term(String name, String label, Vocabulary vocabulary) {
        FieldBuilder field = field(name, label, FieldType.TERM)
                .length(vocabulary.isWrittenAsCode() ? Vocabulary.CODE_LENGTH : TERM_LENGTH);
        field.vocabulary = vocabulary;
        return field.storedIn(name.replaceFirst("_code$", "") + (vocabulary.hasTextKey() ? "_code" : "_id"));
    }

    /** A whole number from zero to the largest that its {@code smallint} column holds. */
    static FieldBuilder count(String name, String label) {
        return field(name, label, FieldType.INTEGER).range(0, Short.MAX_VALUE);
    }

    static FieldBuilder measure(String name, String label, String unit) {
        return field(name, label, FieldType.DECIMAL).unit(unit);
    }

    /** A measurement that cannot be negative. */
    static FieldBuilder size(String name, String label, String unit) {
        return measure(name, label, unit).atLeast(0);
    }

    static FieldBuilder percent(String name, String label) {
        return measure(name, label, "%").range(0, 100);
    }

    FieldBuilder required() {
        required = true;
        return this;
    }

    FieldBuilder storedIn(String value) {
        column = value;
        return this;
    }

    FieldBuilder unit(String value) {
        unit = value;
        return this;
    }

    FieldBuilder length(int value) {
        maxLength = value;
        return this;
    }

    FieldBuilder decimals(int value) {
        decimals = value;
        return this;
    }

    FieldBuilder with(Field.Trait... values) {
        traits = Set.of(values);
        return this;
    }

    FieldBuilder atLeast(int value) {
        min = BigDecimal.valueOf(value);
        return this;
    }

    FieldBuilder range(int lowest, int highest) {
        max = BigDecimal.valueOf(highest);
        return atLeast(lowest);
    }

    FieldBuilder plausible(int lowest, int highest) {
        plausible = new PlausibleRange(lowest, highest);
        return this;
    }

    FieldBuilder alsoWritten(String... headings) {
        spellings = List.of(headings);
        return this;
    }

    Field means(String description) {
        return new Field(
                name,
                column,
                label,
                type,
                required,
                unit,
                vocabulary,
                min,
                max,
                plausible,
                maxLength,
                decimals,
                choices,
                traits,
                spellings,
                description);
    }
}
