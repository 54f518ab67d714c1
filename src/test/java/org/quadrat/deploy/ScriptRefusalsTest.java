package org.quadrat.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadrat.testing.Outcome;
import org.quadrat.testing.Script;

class ScriptRefusalsTest {
    private Script script;

    @BeforeEach
    void chooseHome(@TempDir Path folder) {
        script = new Script(folder.resolve("my home"));
    }

    @AfterEach
    void nothingWasCreated() {
        assertThat(script.home()).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"up", "dev", "down", "test", "token", "psql"})
    void aCommandIsListedAndExplainsItself(String command) {
        assertThat(script.run("--help").orThrow().out()).contains("\n  " + command + " ");
        assertThat(script.run(command, "--help").orThrow().out()).startsWith("Usage: deploy/quadrat " + command);
    }

    @ParameterizedTest
    @CsvSource({
        "up --emtpy, Unknown option '--emtpy'",
        "--detach, Unknown option '--detach'",
        "dev --detach, Unknown option '--detach'",
        "dev --debug, needs a port number",
        "down now, takes no arguments",
        "token, Name one account",
        "token nobody, No demo account is called 'nobody'",
        "token reviewer, is not running",
        "psql, There is no archive"
    })
    void aMistakeGetsOneLine(String command, String explanation) {
        assertRefused(script.run(command.split(" ")), explanation);
    }

    @ParameterizedTest
    @CsvSource({
        "QUADRAT_PORT, eighty, must be a port number",
        "QUADRAT_PORT, 70000, must be a port number",
        "QUADRAT_DB_URL, postgres://localhost/quadrat, must look like jdbc:postgresql:",
        "QUADRAT_DB_URL, jdbc:postgresql://localhost/quadrat, QUADRAT_DB_OWNER_PASSWORD must be set too",
        "QUADRAT_OIDC_URL, http://localhost, QUADRAT_OIDC_SECRET must be set too"
    })
    void aBadSettingGetsOneLine(String setting, String value, String explanation) {
        assertRefused(script.with(Map.of(setting, value)).run("up"), explanation);
    }

    @Test
    void aTakenPortGetsOneLine() throws IOException {
        try (var other = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String port = String.valueOf(other.getLocalPort());
            assertRefused(script.with(Map.of("QUADRAT_PORT", port)).run("up"), "Port " + port + " is taken");
        }
    }

    @Test
    void stoppingWhatNeverRanSucceeds() {
        assertThat(script.run("down").orThrow().out()).startsWith("Nothing is running");
    }

    private static void assertRefused(Outcome outcome, String explanation) {
        assertThat(outcome.status()).isNotZero();
        assertThat(outcome.err()).contains(explanation).hasLineCount(1);
    }
}
