package org.quadrat.cli;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The settings that have no default. Without this check, a missing one ends in a stack trace that names another. */
final class RequiredSettings {
    private static final List<String> NAMES = List.of(
            "QUADRAT_DB_URL",
            "QUADRAT_DB_OWNER",
            "QUADRAT_DB_OWNER_PASSWORD",
            "QUADRAT_DB_PASSWORD",
            "QUADRAT_OIDC_URL",
            "QUADRAT_OIDC_SECRET",
            "QUADRAT_SECRET");

    /** The secret becomes a 256-bit key for the session cookies. */
    private static final int SHORTEST_SECRET = 32;

    private RequiredSettings() {}

    /** One line on why the application must not start in this environment, if there is a reason. */
    static Optional<String> objection(Map<String, String> environment) {
        List<String> missing = NAMES.stream()
                .filter(name -> environment.getOrDefault(name, "").isBlank())
                .toList();
        if (!missing.isEmpty()) {
            return Optional.of("Quadrat cannot start without these settings, which have no default: "
                    + String.join(", ", missing) + ".");
        }
        if (environment.getOrDefault("QUADRAT_SECRET", "").length() < SHORTEST_SECRET) {
            return Optional.of("QUADRAT_SECRET must have at least " + SHORTEST_SECRET
                    + " characters. Make one with: openssl rand -hex 32");
        }
        return Optional.empty();
    }
}
