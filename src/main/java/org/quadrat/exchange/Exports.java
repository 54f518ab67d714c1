package org.quadrat.exchange;

import static java.util.Objects.requireNonNull;

import io.quarkus.arc.All;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

@ApplicationScoped
public class Exports {
    private final Map<ExportFile, Export> byFile = new EnumMap<>(ExportFile.class);

    Exports(@All List<Export> exports) {
        exports.forEach(export -> byFile.put(export.file(), export));
    }

    public Export of(ExportFile file) {
        return requireNonNull(byFile.get(file));
    }
}
