package org.quadrat.deploy;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.quadrat.testing.Outcome;

/** Runs deploy/quadrat on a home, untouched by the settings of whoever runs the tests. */
record Script(Path home, Map<String, String> settings) {

    Script(Path home) {
        this(home, Map.of());
    }

    Script with(Map<String, String> more) {
        var all = new HashMap<>(settings);
        all.putAll(more);
        return new Script(home, all);
    }

    Outcome run(String... arguments) {
        var command = new ProcessBuilder("deploy/quadrat");
        command.command().addAll(List.of(arguments));
        command.environment().keySet().removeIf(name -> name.matches("QUADRAT_(?!POSTGRES_BIN).*"));
        command.environment().put("QUADRAT_HOME", home.toString());
        command.environment().putAll(settings);
        return Outcome.of(command);
    }
}
