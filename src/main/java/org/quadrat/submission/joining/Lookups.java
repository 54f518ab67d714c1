package org.quadrat.submission.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.Table;
import org.quadrat.submission.check.MissingValues;
import org.quadrat.submission.finding.Problem;
import org.quadrat.submission.reading.Role;
import org.quadrat.submission.reading.Targets;
import org.quadrat.tabular.UnreadableFile;

/** What the crew's lookup sheets say that its codes stand for. */
final class Lookups {
    private static final long MOST_CHARACTERS = 20_000_000;

    private final Map<Object, Map<String, String>> byKind = new HashMap<>();
    private long characters;

    void add(CrewSheet sheet, JoinFindings findings) {
        List<String> targets =
                sheet.fields.values().stream().flatMap(List::stream).toList();
        sheet.reading.forEachEntry(entry -> targets.forEach(target -> {
            Field field = Targets.field(target).orElseThrow().field();
            String code = entry.get(Role.LOOKUP);
            String meaning = entry.get(target);
            if (code.isEmpty() || MissingValues.isMissing(field, meaning)) {
                return;
            }
            characters += code.length() + meaning.length() + 50;
            if (characters > MOST_CHARACTERS) {
                throw UnreadableFile.pastLimit("The lookup is longer", MOST_CHARACTERS, "characters");
            }
            String earlier = byKind.computeIfAbsent(kind(field), first -> new HashMap<>())
                    .putIfAbsent(code, meaning);
            if (earlier != null && !earlier.equals(meaning)) {
                findings.note(
                        Problem.ROWS_DISAGREE,
                        sheet.place(entry.row()),
                        "“%s” stands for both “%s” and “%s”. Keep one in the file.".formatted(code, earlier, meaning));
            }
        }));
    }

    /** The cell itself if it is no code. */
    String translate(Field field, String cell) {
        return byKind.isEmpty()
                ? cell
                : byKind.getOrDefault(kind(field), Map.of()).getOrDefault(cell, cell);
    }

    String plantName(String cell) {
        return translate(Table.VEGETATION_COVER.field("name_original"), cell);
    }

    /** One lookup of people serves observers and recorders alike. */
    private static Object kind(Field field) {
        return field.vocabulary() == null ? field.name() : field.vocabulary();
    }
}
