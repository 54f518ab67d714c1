package org.quadrat.upgrade;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.quadrat.testing.Script;

/** Has a release build its archive and answer the questions, and writes down both. See docs/upgrade-test.md. */
public final class Recorder {
    private Recorder() {}

    public static void main(String[] arguments) throws IOException {
        if (arguments.length != 4) {
            throw new IllegalArgumentException(
                    "Give the folder's name, such as format-2, then the release's checkout, its home and its port.");
        }
        Release release = Release.named(arguments[0]);
        Path checkout = Path.of(arguments[1]).toAbsolutePath();
        var script = new Script(
                checkout.resolve("deploy/quadrat"),
                Path.of(arguments[2]).toAbsolutePath(),
                Map.of("QUADRAT_PORT", arguments[3]));
        if (!psql(script, "SELECT count(*) FROM taxon_all").equals("0")) {
            throw new IllegalStateException("The archive is not empty. Start the release in a new home.");
        }
        Map<String, String> tokens = new HashMap<>();
        var portal = new Portal(
                script,
                who -> tokens.computeIfAbsent(
                        who, it -> script.run("token", it).orThrow().out().strip()),
                release);

        Map<String, String> values = build(portal);
        Files.writeString(release.dump(), dump(script));
        List<Answer> answers = portal.answers(values);
        answers.forEach(answer -> answer.parts().remove(Answer.REMARK));
        release.record(Release.migrationsIn(checkout), values, answers);
        answers.stream()
                .filter(answer -> !succeeded(answer.parts()))
                .forEach(answer -> System.out.println(
                        "Is this refusal meant? " + answer.parts().get(Answer.STATUS) + ": " + answer.question()));
    }

    private static Map<String, String> build(Portal portal) throws IOException {
        Map<String, String> values = new HashMap<>();
        for (Request written : portal.release().steps()) {
            Request step = written.with(values);
            if (step.verb() == Request.Verb.LET) {
                values.put(step.target(), psql(portal.script(), step.rest()));
                continue;
            }
            Map<String, String> answer = portal.answer(step);
            boolean foundNoForm = step.verb() == Request.Verb.SUBMIT
                    && answer.get(Answer.STATUS).equals("200");
            if (!succeeded(answer) || foundNoForm) {
                throw new IllegalStateException(step + " failed: " + answer);
            }
        }
        return values;
    }

    private static String dump(Script script) {
        // psql hands its connection settings to pg_dump. PostGIS is left out, since provisioning installs it.
        return psql(script, "\\! pg_dump --extension plpgsql")
                        .replaceAll("\n--\n-- (Data for )?Name: .*\n--\n\n", "")
                        // These two lines hold a random key, and older clients do not know them.
                        .replaceAll("(?m)^\\\\(un)?restrict .*$", "")
                        .strip()
                + "\n";
    }

    private static boolean succeeded(Map<String, String> answer) {
        return answer.get(Answer.STATUS).matches("exit 0|[23]\\d\\d.*")
                && answer.getOrDefault(Answer.NOT_SHOWN, "").isEmpty();
    }

    private static String psql(Script script, String command) {
        return script.run("psql", "--no-psqlrc", "-Atc", command)
                .orThrow()
                .out()
                .strip();
    }
}
