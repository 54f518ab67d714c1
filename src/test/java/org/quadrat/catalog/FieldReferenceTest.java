package org.quadrat.catalog;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quadrat.submission.finding.Problem;

/** Keeps docs/fields.md equal to the catalog. Run with {@code -Dquadrat.write-docs} to write it anew. */
class FieldReferenceTest {
    private static final Path PAGE = Path.of("docs", "fields.md");

    @Test
    void theFieldReferenceFollowsTheCatalog() throws IOException {
        StringBuilder page = new StringBuilder("""
                # Field reference

                AKVEG's 13 data tables and those beside them, with each field under its heading in files. A running portal shows the
                stored columns at `/schema` and the terms at `/dictionary`. [Data](data.md) explains missing values and the rules.

                This page is written from the catalog by `./mvnw test -Dtest=FieldReferenceTest -Dquadrat.write-docs`.
                """);
        Stream.of(Table.values()).forEach(table -> page.append(section(table)));
        page.append("\n## Findings\n\n| Code | Severity | Cause |\n|---|---|---|\n");
        Stream.of(Problem.values())
                .forEach(it -> page.append("| `%s` | %s | %s |\n"
                        .formatted(it.code(), it.severity().code(), it.title())));
        if (System.getProperty("quadrat.write-docs") != null) {
            Files.writeString(PAGE, page);
        }

        assertThat(PAGE).hasContent(page.toString());
    }

    private static String section(Table table) {
        String key = table.key().isEmpty()
                ? "Rows may repeat."
                : "Key: " + quoted(table.key().stream().map(Field::name)) + ".";
        key += table.givesPlaceAway() ? " At a generalised site it is for insiders." : "";
        return "\n## `%s`\n\n%s %s\n\n| Field | Holds | Required | Meaning |\n|---|---|---|---|\n"
                        .formatted(table.tableName(), table.description(), key)
                + table.fields().stream().map(FieldReferenceTest::line).collect(joining());
    }

    private static String line(Field field) {
        String also = field.spellings().isEmpty() ? "" : " Also written " + quoted(field.spellings().stream()) + ".";
        String stored = field.column().equals(field.name()) ? "" : " Stored in `" + field.column() + "`.";
        return "| `%s` | %s | %s | %s |\n"
                .formatted(
                        field.name(), holds(field), field.required() ? "yes" : "", field.description() + also + stored);
    }

    private static String holds(Field field) {
        String range = field.min() == null
                ? ""
                : field.max() == null ? ", from " + field.min() : ", " + field.min() + " to " + field.max();
        range += field.plausible() == null ? "" : "; plausible from " + field.plausible();
        return switch (field.type()) {
            case CODE, TEXT ->
                field.choices().isEmpty()
                        ? "text, up to " + field.maxLength()
                        : "one of " + quoted(field.choices().stream());
            case TERM -> "term of `" + field.vocabulary().tableName() + "`";
            case TAXON -> "checklist name";
            case DATE -> "date";
            case BOOLEAN -> "TRUE or FALSE";
            case INTEGER -> "whole number" + range;
            case DECIMAL, LATITUDE, LONGITUDE -> Objects.toString(field.unit(), "number") + range;
        };
    }

    private static String quoted(Stream<String> names) {
        return names.map(name -> "`" + name + "`").collect(joining(", "));
    }
}
