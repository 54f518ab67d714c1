package org.quadrat.demo.generator;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads the bundled YAML files. A list or map that a file leaves out is empty. */
final class Descriptions {
    private static final ObjectMapper YAML = YAMLMapper.builder()
            .withConfigOverride(List.class, it -> it.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY)))
            .withConfigOverride(Map.class, it -> it.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY)))
            .build();
    private static final Map<String, Soil> SOILS = read("soils", new TypeReference<Map<String, Soil>>() {});

    private Descriptions() {}

    static Flora flora() {
        return new Flora(read("flora", new TypeReference<Flora.Listing>() {}));
    }

    static Programme programme() {
        return read("projects", new TypeReference<Programme>() {});
    }

    static Community community(String name) {
        return read("communities/" + name, new TypeReference<Community>() {});
    }

    static Soil soil(String name) {
        return Objects.requireNonNull(SOILS.get(name), () -> "The demo has no soil named " + name);
    }

    private static <T> T read(String name, TypeReference<T> type) {
        String path = "/demo/" + name + ".yaml";
        try (InputStream in = Descriptions.class.getResourceAsStream(path)) {
            return YAML.readValue(Objects.requireNonNull(in, () -> path + " is not on the class path"), type);
        } catch (IOException failure) {
            throw new UncheckedIOException("Could not read " + path, failure);
        }
    }
}
