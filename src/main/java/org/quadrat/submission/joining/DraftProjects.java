package org.quadrat.submission.joining;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.quadrat.submission.recipe.Question;
import org.quadrat.submission.recipe.Questions;
import org.quadrat.submission.recipe.ShortCodes;
import org.quadrat.tabular.UnreadableFile;

/** Says which project a row belongs to, and makes the rows of projects that the draft lacks. */
final class DraftProjects {
    private static final int MOST = 1_000;

    private final KnownPlots known;
    private final Surroundings around;
    private final Questions questions;
    private final Set<String> inColumns = new LinkedHashSet<>();
    private final Map<String, SortedSet<String>> years = new LinkedHashMap<>();

    DraftProjects(KnownPlots known, Surroundings around, Questions questions) {
        this.known = known;
        this.around = around;
        this.questions = questions;
    }

    void noteCode(String code) {
        if (!code.isEmpty() && inColumns.add(code) && inColumns.size() > MOST) {
            throw UnreadableFile.pastLimit("The sheets have more projects", MOST, "projects");
        }
    }

    /** For a row that gives this code, or none. While the code is an open question, it is the proposed one. */
    String codeFor(String given) {
        if (known.projects.contains(given) || (inColumns.size() > 1 && !given.isEmpty())) {
            return given;
        }
        return known.projects.size() == 1
                ? known.projects.iterator().next()
                : questions.assumed("project_code", this::whichProject);
    }

    /** Empty while it is an open question. */
    String settledCode() {
        return known.projects.size() == 1
                ? known.projects.iterator().next()
                : questions.answerTo("project_code", this::whichProject);
    }

    private Question whichProject() {
        Map<String, String> choices = new LinkedHashMap<>();
        (known.projects.isEmpty() && inColumns.size() > 1 ? inColumns : known.projects)
                .forEach(code -> choices.put(code, code));
        String proposed = Stream.concat(inColumns.stream(), known.namedProjects.stream())
                .findFirst()
                .orElse(ShortCodes.ofProject(around.title()));
        return new Question(
                        "project_code",
                        choices.isEmpty() ? "What is its short code?" : "Which project do the other rows belong to?",
                        choices.isEmpty() ? "Such as nps_katmai_2000: organization, place and year." : "",
                        choices)
                .proposing(choices.isEmpty() ? proposed : null)
                .in(Question.PROJECT);
    }

    void noteUse(String project, String when) {
        SortedSet<String> own = years.computeIfAbsent(project, first -> new TreeSet<>());
        if (when.matches("(?:19|20)\\d\\d(?:-.*)?")) {
            own.add(when.substring(0, 4));
        }
    }

    /** The projects that rows belong to and that have no row of their own. */
    List<String> missing() {
        return years.keySet().stream()
                .filter(code -> !known.projects.contains(code))
                .toList();
    }

    /** The cells that follow from the project's visits, under those that columns gave. */
    Map<String, String> row(String code, Map<String, String> given) {
        Map<String, String> values = new HashMap<>(given);
        values.put("project_code", code);
        if (missing().size() > 1) {
            values.putIfAbsent("project_name", code);
        }
        SortedSet<String> own = years.getOrDefault(code, new TreeSet<>());
        if (!own.isEmpty()) {
            values.putIfAbsent("year_start", own.first());
            if (!values.getOrDefault("completion", questions.given("completion"))
                    .equals("ongoing")) {
                values.putIfAbsent("year_end", own.last());
            }
        }
        return values;
    }
}
