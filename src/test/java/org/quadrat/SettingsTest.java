package org.quadrat;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.ConfigMappings;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SettingsTest {
    @Test
    void everySettingIsDocumentedWithItsDefault() throws IOException {
        Map<String, String> declared = new TreeMap<>(Map.of("quadrat.url", ""));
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
        declared.replaceAll(given::getProperty);

        Map<String, String> documented = Pattern.compile("(?m)^\\| `(quadrat\\.[^`]+)` \\|([^|]*)\\|")
                .matcher(Files.readString(Path.of("docs", "settings.md")))
                .results()
                .collect(Collectors.toMap(
                        row -> row.group(1), row -> row.group(2).strip()));

        assertThat(documented).isEqualTo(declared);
    }
}
