package org.quadrat;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.ConfigMappings;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SettingsTest {

    /** Set by operators as QUADRAT_SECRET, which the other test finds. */
    private static final String SECRET = "quadrat.secret";

    @Test
    void everySettingIsDocumentedWithItsDefault() throws IOException {
        Map<String, String> declared = new TreeMap<>();
        found("@ConfigProperty\\(name = \"(quadrat\\.[^\"]+)\"", "src/main/java")
                .forEach(name -> declared.put(name, ""));
        new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("org.quadrat").stream()
                        .filter(type -> type.isAnnotatedWith(ConfigMapping.class))
                        .forEach(type -> ConfigMappings.getProperties(
                                        ConfigMappings.ConfigClass.configClass(type.reflect()))
                                .forEach((name, property) -> declared.put(
                                        name, property.hasDefaultValue() ? property.getDefaultValue() : "")));
        Properties given = new Properties();
        try (Reader file = Files.newBufferedReader(Path.of("src/main/resources/application.properties"))) {
            given.load(file);
        }
        given.stringPropertyNames().stream()
                .filter(name -> name.startsWith("quadrat."))
                .forEach(name -> declared.put(name, given.getProperty(name)));
        declared.remove(SECRET);
        declared.keySet().removeIf(name -> name.endsWith("[*]")); // A list is declared whole, and again by index.

        Map<String, String> documented = Pattern.compile("(?m)^\\| `(quadrat\\.[^`]+)` \\|([^|]*)\\|")
                .matcher(Files.readString(Path.of("docs", "settings.md")))
                .results()
                .collect(Collectors.toMap(
                        row -> row.group(1),
                        row -> row.group(2).replace("`", "").strip()));
        assertThat(documented).isEqualTo(declared);
    }

    @Test
    void everyVariableThatTheScriptsOrTheApplicationReadIsDocumented() throws IOException {
        assertThat(found("\\b(QUADRAT_[A-Z_]*[A-Z])\\b", "docs"))
                .containsAll(found(
                        "\\b(QUADRAT_[A-Z_]*[A-Z])\\b",
                        "src/main/java",
                        "src/main/resources/application.properties",
                        "deploy/lib",
                        "deploy/postgres",
                        "deploy/compose.yaml"));
    }

    private static Set<String> found(String pattern, String... paths) throws IOException {
        Set<String> found = new TreeSet<>();
        for (String path : paths) {
            try (Stream<Path> files = Files.walk(Path.of(path))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    Pattern.compile(pattern)
                            .matcher(Files.readString(file, StandardCharsets.ISO_8859_1))
                            .results()
                            .forEach(match -> found.add(match.group(1)));
                }
            }
        }
        assertThat(found).isNotEmpty();
        return found;
    }
}
