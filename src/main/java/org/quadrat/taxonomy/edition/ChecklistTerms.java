package org.quadrat.taxonomy.edition;

import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_CATEGORY;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_FAMILY;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_HABIT;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_LEVEL;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_STATUS;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jdbi.v3.core.Handle;

/** The statuses, families, levels, categories and habits in use. It learns new ones from the entries that it sees. */
final class ChecklistTerms {
    private record Status(String taxonStatus, boolean ownTaxon) {}

    private final Map<ChecklistColumn, Map<String, String>> spellings = new EnumMap<>(ChecklistColumn.class);
    private final Map<String, Boolean> ownTaxon = new HashMap<>();

    ChecklistTerms(Handle handle) {
        for (ChecklistColumn column : List.of(TAXON_STATUS, TAXON_FAMILY, TAXON_LEVEL, TAXON_CATEGORY, TAXON_HABIT)) {
            Map<String, String> terms = new HashMap<>();
            handle.createQuery("SELECT %1$s FROM %1$s".formatted(column.heading()))
                    .mapTo(String.class)
                    .forEach(term -> terms.put(term.toLowerCase(Locale.ROOT), term));
            spellings.put(column, terms);
        }
        handle.createQuery("SELECT taxon_status, own_taxon FROM taxon_status")
                .map((row, context) -> new Status(row.getString(1), row.getBoolean(2)))
                .forEach(status -> ownTaxon.put(status.taxonStatus(), status.ownTaxon()));
    }

    /** The entry with its terms in the case that the archive has them in, so that Forb does not become a new habit. */
    ChecklistEntry respell(ChecklistEntry entry) {
        ChecklistEntry respelt = entry;
        for (Map.Entry<ChecklistColumn, Map<String, String>> terms : spellings.entrySet()) {
            String written = entry.get(terms.getKey());
            String listed = terms.getValue().computeIfAbsent(written.toLowerCase(Locale.ROOT), it -> written);
            respelt = respelt.with(terms.getKey(), listed);
        }
        return respelt;
    }

    /** Whether the entry's status is one for accepted names. A new status means what its first entry shows. */
    boolean hasAcceptedStatus(ChecklistEntry entry) {
        return ownTaxon.computeIfAbsent(entry.get(TAXON_STATUS), it -> entry.isAccepted());
    }
}
