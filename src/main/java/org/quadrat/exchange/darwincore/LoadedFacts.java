package org.quadrat.exchange.darwincore;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.quadrat.catalog.Table;
import org.quadrat.exchange.intake.Translation;
import org.quadrat.tabular.NamedRow;

/** An upload's measurements and facts. Those whose type is one of our {@code table.field} names are put back in their tables. */
final class LoadedFacts {
    private record Address(Table table, String field) {
        static Optional<Address> of(NamedRow fact) {
            String type = fact.get("measurementType");
            String field = StringUtils.substringAfter(type, '.');
            return Table.named(StringUtils.substringBefore(type, '.'))
                    .filter(table -> table != Table.PROJECT && table.has(field))
                    .filter(table -> table != Table.VEGETATION_COVER || field.equals("name_adjudicated"))
                    .map(table -> new Address(table, field));
        }
    }

    /** The facts of one row follow each other, and agree in this. */
    private record RowKey(String event, Table table, String record) {}

    private final Translation translation;
    private final Map<String, String> row = new HashMap<>();
    private @Nullable RowKey key;

    LoadedFacts(Translation translation) {
        this.translation = translation;
    }

    /** The first pass, for the facts that belong to an event or an occurrence itself. */
    void attach(NamedRow fact, LoadedEvents events, LoadedOccurrences occurrences) {
        Address address = Address.of(fact).orElse(null);
        if (address == null) {
            if (!occurrences.takeAsCover(fact)) {
                translation.losses().name("These measurements were not kept", fact.get("measurementType"));
            }
        } else if (address.table() == Table.VEGETATION_COVER) {
            occurrences.adjudicate(fact.get("occurrenceID"), fact.get("measurementValue"));
        } else if (!address.table().isObservation()) {
            events.set(fact.get(DeclaredFile.CORE_ID), address.field(), fact.get("measurementValue"));
        }
    }

    /** The second pass, once the plots are known. */
    void translate(NamedRow fact) {
        Address.of(fact)
                .filter(it -> it.table().isObservation() && it.table() != Table.VEGETATION_COVER)
                .ifPresent(address -> {
                    RowKey own = new RowKey(
                            fact.get(DeclaredFile.CORE_ID),
                            address.table(),
                            StringUtils.substringBeforeLast(fact.get("measurementID"), ":"));
                    if (!own.equals(key) || row.containsKey(address.field())) {
                        finishRow();
                        key = own;
                    }
                    row.put(address.field(), fact.get("measurementValue"));
                });
    }

    void finishRow() {
        if (key != null) {
            translation.observation(key.event(), key.table(), row);
        }
        row.clear();
        key = null;
    }
}
