package org.quadrat.taxonomy.edition;

import static java.util.Objects.requireNonNull;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_CODE;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.Taxon;
import org.quadrat.taxonomy.parser.ParsedName;
import org.quadrat.taxonomy.parser.Spelling;

/** Gives codes to names that have none: salix, salpul, betnansexi, and a number where that is taken. */
public final class TaxonCodes {
    private static final int OF_GENUS = 6;
    private static final int OF_EACH_WORD = 3;

    private final Checklist before;
    private final Set<String> taken;

    private TaxonCodes(Checklist before, List<ChecklistEntry> entries) {
        this.before = before;
        taken = entries.stream().map(it -> it.get(TAXON_CODE)).collect(Collectors.toCollection(HashSet::new));
    }

    /** The checklist that checked entries make. A name with no code keeps the one it had, if that is still free. */
    static Checklist complete(List<ChecklistEntry> entries, Checklist before) {
        TaxonCodes codes = new TaxonCodes(before, entries);
        Map<String, ChecklistEntry> coded = new HashMap<>();
        entries.forEach(it -> coded.put(it.name(), it.get(TAXON_CODE).isEmpty() ? codes.withCode(it) : it));
        List<Taxon> taxa = coded.values().stream()
                .map(it -> it.toTaxon(requireNonNull(coded.get(it.acceptedName()))))
                .toList();
        return new Checklist(taxa, Map.of());
    }

    private ChecklistEntry withCode(ChecklistEntry entry) {
        String code = before.named(entry.name())
                .map(Taxon::code)
                .filter(it -> !taken.contains(it))
                .orElseGet(() -> firstFree(stem(entry.name())));
        taken.add(code);
        return entry.with(TAXON_CODE, code);
    }

    /** Where salarc1 exists, a bare salarc would be taken for the new name whenever a crew wrote it. */
    private String firstFree(String stem) {
        if (isFree(stem) && isFree(stem + 1)) {
            return stem;
        }
        return Stream.iterate(1, number -> number + 1)
                .map(number -> stem + number)
                .filter(this::isFree)
                .findFirst()
                .orElseThrow();
    }

    private boolean isFree(String code) {
        return !taken.contains(code) && before.withPresentOrFormerCode(code).isEmpty();
    }

    public static String stem(String name) {
        ParsedName parsed = ParsedName.of(name);
        if (!parsed.hasEpithet()) {
            return start(parsed.genus().isEmpty() ? "taxon" : parsed.genus(), OF_GENUS);
        }
        String species = start(parsed.genus(), OF_EACH_WORD) + start(parsed.epithet(), OF_EACH_WORD);
        if (parsed.lower().isEmpty()) {
            return species;
        }
        ParsedName.Lower lowest = parsed.lower().get(parsed.lower().size() - 1);
        return species + start(lowest.rank().abbreviation(), 1) + start(lowest.epithet(), OF_EACH_WORD);
    }

    private static String start(String word, int letters) {
        return StringUtils.left(String.join("", Spelling.words(word)), letters);
    }
}
