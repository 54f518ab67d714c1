package org.quadrat.cli;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine;

/** One jar is both the portal and its command line. Help and mistakes are answered before anything starts. */
@QuarkusMain
public final class Main {
    private static final Map<String, String> WITHOUT_PORTAL = Map.of(
            "quarkus.http.host-enabled", "false",
            "quarkus.oidc.tenant-enabled", "false",
            "quarkus.scheduler.enabled", "false",
            "quarkus.log.level", "WARN",
            "quarkus.log.console.stderr", "true");

    private Main() {}

    public static void main(String... args) {
        CommandLine parser = new CommandLine(new Commands());
        parser.setExecutionStrategy(parsed -> {
            Integer helped = CommandLine.executeHelpRequest(parsed);
            if (helped != null) {
                System.exit(helped);
            }
            return start(
                    parsed.hasSubcommand()
                            && !parsed.subcommand().commandSpec().name().equals("serve"),
                    args);
        });
        int status = parser.execute(args);
        if (status != 0) {
            System.exit(status);
        }
    }

    private static int start(boolean command, String... args) {
        Optional<String> objection = RequiredSettings.objection(System.getenv());
        if (objection.isPresent()) {
            System.err.println(objection.get());
            return CommandLine.ExitCode.USAGE;
        }
        if (command) {
            WITHOUT_PORTAL.forEach(System::setProperty);
            Quarkus.run(Runner.class, args);
        } else {
            Quarkus.run();
        }
        return 0;
    }

    /** Runs the command again, this time with its beans. */
    public static class Runner implements QuarkusApplication {
        private final Terminal terminal;

        Runner(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public int run(String... args) {
            return terminal.run(
                    new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                    new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                    args);
        }
    }
}
