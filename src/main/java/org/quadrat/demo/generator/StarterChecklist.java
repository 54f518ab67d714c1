package org.quadrat.demo.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.quadrat.demo.generator.Flora.Genus;
import org.quadrat.demo.generator.Flora.LifeForm;
import org.quadrat.demo.generator.Flora.Species;
import org.quadrat.demo.generator.Flora.Synonym;
import org.quadrat.tabular.output.CsvOutput;
import org.quadrat.taxonomy.edition.TaxonCodes;

/** The flora in the columns of AKVEG's checklist. */
final class StarterChecklist {
    private static final String NONE = "None";
    private static final List<String> HEADER = List.of(
            "taxon_code",
            "taxon_name",
            "taxon_author",
            "taxon_status",
            "taxon_accepted",
            "taxon_author_accepted",
            "taxon_family",
            "taxon_source",
            "taxon_link",
            "taxon_level",
            "taxon_category",
            "taxon_habit",
            "taxon_native",
            "taxon_non_native");

    private record Accepted(
            String name,
            String author,
            String family,
            String level,
            String category,
            String habit,
            boolean indigenous,
            boolean introduced) {}

    private final Map<String, Accepted> accepted = new LinkedHashMap<>();
    private final List<Synonym> synonyms;

    StarterChecklist(Flora flora) {
        synonyms = flora.listing().synonyms();
        for (Genus genus : flora.listing().genera()) {
            add(new Accepted(
                    genus.name(),
                    genus.author(),
                    genus.family(),
                    "genus",
                    genus.category(),
                    genus.habit(),
                    true,
                    false));
            for (Species taxon : genus.taxa()) {
                String level = taxon.name().contains(" ssp. ") ? "subspecies" : "species";
                add(new Accepted(
                        taxon.name(),
                        taxon.author(),
                        genus.family(),
                        level,
                        genus.category(),
                        taxon.form().habit,
                        !taxon.introduced(),
                        taxon.introduced()));
            }
        }
        for (LifeForm form : flora.listing().lifeForms()) {
            add(new Accepted(form.name(), NONE, "Unknown", "unknown", "unknown", form.habit(), false, false));
        }
    }

    void write(Path file) throws IOException {
        Set<String> codes = new HashSet<>();
        try (CsvOutput csv = new CsvOutput(Files.newOutputStream(file))) {
            csv.row(HEADER);
            for (Accepted taxon : accepted.values()) {
                csv.row(row(claim(taxon.name(), codes), taxon.name(), taxon.author(), taxon));
            }
            for (Synonym synonym : synonyms) {
                Accepted taxon = Objects.requireNonNull(accepted.get(synonym.accepted()), synonym.accepted());
                csv.row(row(claim(synonym.name(), codes), synonym.name(), synonym.author(), taxon));
            }
        }
    }

    private void add(Accepted taxon) {
        accepted.put(taxon.name(), taxon);
    }

    private static List<Object> row(String code, String name, String author, Accepted taxon) {
        String status = name.equals(taxon.name()) ? "accepted" : "synonym";
        return List.of(
                code,
                name,
                author,
                status,
                taxon.name(),
                taxon.author(),
                taxon.family(),
                NONE,
                NONE,
                taxon.level(),
                taxon.category(),
                taxon.habit(),
                taxon.indigenous(),
                taxon.introduced());
    }

    private static String claim(String name, Set<String> codes) {
        String stem = TaxonCodes.stem(name);
        String code = stem;
        for (int number = 1; !codes.add(code); number++) {
            code = stem + number;
        }
        return code;
    }
}
