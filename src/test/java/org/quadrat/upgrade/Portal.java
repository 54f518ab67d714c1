package org.quadrat.upgrade;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quadrat.testing.Outcome;
import org.quadrat.testing.Script;

/**
 * A checkout's portal and commands, as its users reach them. The same code asks the release and today's checkout.
 *
 * @param script the checkout's, by its absolute path, with QUADRAT_PORT among its settings
 */
record Portal(Script script, UnaryOperator<String> tokens, Release release) {
    List<Answer> answers(Map<String, String> values) {
        List<Answer> answers = new ArrayList<>();
        for (Request question : release.questions()) {
            try {
                answers.add(new Answer(question.toString(), answer(question.with(values))));
            } catch (IOException unreadable) {
                // A download that fails midway is cut off, which must not hide the other differences.
                var parts = new LinkedHashMap<>(Map.of(Answer.STATUS, unreadable.toString()));
                answers.add(new Answer(question.toString(), parts));
            }
        }
        return answers;
    }

    Map<String, String> answer(Request request) throws IOException {
        return switch (request.verb()) {
            case RUN -> run(script.command((request.target() + " " + request.rest()).split(" ")));
            case JAVA -> run(java(request.target()));
            default ->
                new WebRequests(
                                "http://localhost:" + script.settings().get("QUADRAT_PORT"),
                                tokens,
                                new InputFiles(release.files()))
                        .answer(request);
        };
    }

    /** Compiles a source file against the packaged application, and runs it. */
    private ProcessBuilder java(String source) {
        Path packaged = script.program().getParent().resolveSibling("target/quarkus-app");
        String classes = Stream.of("app", "lib/main", "lib/boot")
                .map(jars -> packaged.resolve(jars) + "/*")
                .collect(Collectors.joining(File.pathSeparator));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return new ProcessBuilder(java, "-XX:TieredStopAtLevel=1", "-cp", classes, "--source", "17", source);
    }

    private Map<String, String> run(ProcessBuilder command) {
        Outcome outcome = Outcome.of(command.directory(release.files().toFile()));

        Map<String, String> parts = new LinkedHashMap<>();
        parts.put(Answer.STATUS, "exit " + outcome.status());
        parts.put(command.command().contains("--json") ? "output.json" : "output", outcome.out());
        parts.put(Answer.REMARK, outcome.err());
        return parts;
    }
}
