package org.quadrat.submission.proposal;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.apache.commons.io.function.Uncheck;
import org.quadrat.catalog.Table;
import org.quadrat.submission.draft.Draft;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.recipe.Question;
import org.quadrat.submission.recipe.Surfaces;
import org.quadrat.submission.upload.AppliedRecipe;

/** Lays surveys out in seeded styles, reads them with every proposal taken and no correction, and judges the result. */
final class StyleTrial {
    enum Verdict {
        /** Every site's code and position, every date, and every plant's name and cover. */
        RIGHT,
        /** Not right, and held up by an error, a question with no proposal, or a doubt that the page points out. */
        ASKED,
        /** Not right, with nothing but the general request to confirm the reading. */
        UNNOTICED
    }

    record Result(int seed, CrewStyle style, Verdict verdict, String difference) {}

    private final List<Survey> surveys;
    private final BiFunction<Path, Boolean, AppliedRecipe> reader;

    /** @param reader reads a folder, with or without taking the proposals */
    StyleTrial(List<Survey> surveys, BiFunction<Path, Boolean, AppliedRecipe> reader) {
        this.surveys = surveys;
        this.reader = reader;
    }

    Result run(int seed, Path scratch) {
        Random random = new Random(new Random(seed).nextLong());
        Survey survey = surveys.get(random.nextInt(surveys.size())).part(random);
        CrewStyle style = new CrewStyle(random);
        Path folder = Uncheck.get(() -> Files.createDirectories(scratch.resolve("style-" + seed)));
        Uncheck.run(() -> style.write(survey, folder));
        Set<String> expected = new TreeSet<>();
        survey.plots()
                .forEach(plot -> plot.covers().forEach((name, cover) -> {
                    // Such rows are rightly proposed as own fields of the visit.
                    if (Surfaces.ofWords(name).isEmpty()) {
                        expected.add(String.join(
                                " | ",
                                style.siteCode(plot),
                                plain(plot.latitude().toPlainString()),
                                plain(plot.longitude().toPlainString()),
                                plot.date().toString(),
                                name,
                                plain(cover.toPlainString())));
                    }
                }));
        try (AppliedRecipe applied = reader.apply(folder, true)) {
            Draft draft = applied.draft();
            List<String> got = understood(draft);
            boolean held = !applied.openQuestions().isEmpty()
                    || draft.findings().stream().anyMatch(Finding::isError);
            if (!held && got.size() == expected.size() && expected.containsAll(got)) {
                return new Result(seed, style, Verdict.RIGHT, "");
            }
            String difference =
                    applied.openQuestions().stream().map(Question::id).limit(3).toList() + " "
                            + draft.findings().stream()
                                    .filter(Finding::isError)
                                    .map(Finding::problem)
                                    .distinct()
                                    .toList()
                            + " lacks "
                            + expected.stream()
                                    .filter(row -> !got.contains(row))
                                    .findFirst()
                                    .orElse("") + "; has "
                            + got.stream()
                                    .filter(row -> !expected.contains(row))
                                    .findFirst()
                                    .orElse("");
            return new Result(seed, style, held || isDoubted(folder) ? Verdict.ASKED : Verdict.UNNOTICED, difference);
        }
    }

    private boolean isDoubted(Path folder) {
        try (AppliedRecipe applied = reader.apply(folder, false)) {
            return applied.openQuestions().stream()
                    .anyMatch(question -> question.id().equals(Question.READING)
                            && !question.hint().isEmpty());
        }
    }

    private static List<String> understood(Draft draft) {
        Map<String, String> sites = new HashMap<>();
        Map<String, String> visits = new HashMap<>();
        List<String> covers = new ArrayList<>();
        each(
                draft,
                Table.SITE,
                cell -> sites.put(
                        cell.apply("site_code"),
                        String.join(
                                " | ",
                                cell.apply("site_code"),
                                plain(cell.apply("latitude_dd")),
                                plain(cell.apply("longitude_dd")))));
        each(
                draft,
                Table.SITE_VISIT,
                cell -> visits.put(
                        cell.apply("site_visit_code"),
                        sites.get(cell.apply("site_code")) + " | " + cell.apply("observe_date")));
        each(draft, Table.VEGETATION_COVER, cell -> {
            if (Surfaces.ofWords(cell.apply("name_original")).isEmpty()) {
                covers.add(String.join(
                        " | ",
                        visits.get(cell.apply("site_visit_code")),
                        cell.apply("name_original"),
                        plain(cell.apply("cover_percent"))));
            }
        });
        draft.sheetsOf(Table.VEGETATION_COVER).stream()
                .filter(sheet -> sheet.conventions().coverScale() != null
                        || !sheet.conventions().units().isEmpty())
                .forEach(sheet -> covers.add("not in percent"));
        return covers;
    }

    private static void each(Draft draft, Table table, Consumer<UnaryOperator<String>> action) {
        draft.sheetsOf(table)
                .forEach(sheet -> sheet.forEachRow(
                        row -> action.accept(field -> row.cells().get(table.indexOf(field)))));
    }

    private static String plain(String number) {
        String pointed = number.replace(',', '.').replace("%", "");
        return pointed.matches("-?\\d+(\\.\\d+)?")
                ? new BigDecimal(pointed).stripTrailingZeros().toPlainString()
                : number;
    }
}
