package org.quadrat.taxonomy;

import java.util.HashMap;
import java.util.Map;

/** A few Alaskan names, so that the rules are tested where the real checklist is absent. */
public final class SmallChecklist {
    private static final String NAMES = """
            salix      | Salix                           | L.            | Salicaceae   | shrub
            salpul     | Salix pulchra                   | Cham.         | Salicaceae   | shrub
            salpol     | Salix polaris                   | Wahlenb.      | Salicaceae   | shrub
            salarc1    | Salix arctica                   | Pall.         | Salicaceae   | shrub
            salarc2    | Salix arctophila                | Cockerell     | Salicaceae   | shrub
            salpla     | Salix planifolia                | Pursh         | name misapplied | Salix pulchra
            betula     | Betula                          | L.            | Betulaceae   | shrub
            betnan     | Betula nana                     | L.            | Betulaceae   | shrub
            betnansexi | Betula nana ssp. exilis         | (Sukaczev) Hultén | Betulaceae   | shrub
            betgla     | Betula glandulosa               | Michx.        | Betulaceae   | shrub
            betneo1    | Betula neoalaskana              | Sarg.         | Betulaceae   | shrub
            betneo2    | Betula neoalaskana × glandulosa | None          | Betulaceae   | shrub
            picea      | Picea                           | A. Dietr.     | Pinaceae     | coniferous tree
            picgla     | Picea glauca                    | (Moench) Voss | Pinaceae     | coniferous tree
            piclut     | Picea ×lutzii                   | Little        | Pinaceae     | coniferous tree
            hieroc     | Hierochloë                      | R. Br.        | Poaceae      | graminoid
            hiealp     | Hierochloë alpina               | Roem.         | Poaceae      | graminoid
            carex      | Carex                           | L.            | Cyperaceae   | graminoid
            caraqu     | Carex aquatilis                 | Wahlenb.      | Cyperaceae   | graminoid
            vaccin     | Vaccinium                       | L.            | Ericaceae    | shrub
            vacvit     | Vaccinium vitis-idaea           | L.            | Ericaceae    | shrub
            sphagn     | Sphagnum                        | L.            | Sphagnaceae  | moss
            cladon     | Cladonia                        | P. Browne     | Cladoniaceae | lichen
            claarb     | Cladonia arbuscula              | Flot.         | Cladoniaceae | lichen
            claunc     | Cladonia uncialis               | F.H. Wigg.    | Cladoniaceae | lichen
            cladin     | Cladina                         | Nyl.          | synonym      | Cladonia
            claarb2    | Cladina arbuscula               | Hale          | synonym      | Cladonia arbuscula
            forb       | Forb                            | None          | unknown      | forb
            moss       | Moss                            | None          | unknown      | moss
            gramin     | Graminoid                       | None          | unknown      | graminoid
            lichen     | Lichen                          | None          | unknown      | lichen
            crulic     | Crustose Lichen                 | None          | unknown      | lichen
            """;

    private SmallChecklist() {}

    /** The same with more rows, or with rows that take the place of those of their names. */
    public static Checklist with(String rows) {
        return read(NAMES + rows);
    }

    /** A row ends with family and habit, or with status and accepted name. */
    public static Checklist checklist() {
        return read(NAMES);
    }

    private static Checklist read(String rows) {
        Map<String, Taxon> taxa = new HashMap<>();
        rows.lines().map(line -> line.split(" *\\| *")).forEach(row -> {
            Taxon accepted = taxa.get(row[4]);
            taxa.put(
                    row[1],
                    accepted == null
                            ? new Taxon(row[0], row[1], row[2], "accepted", row[0], row[1], traits(row), false)
                            : new Taxon(
                                    row[0], row[1], row[2], row[3], accepted.code(), row[4], accepted.traits(), false));
        });
        return new Checklist(taxa.values(), Map.of("salpul0", "salpul"));
    }

    private static TaxonAttributes traits(String[] row) {
        String level = row[3].equals("unknown") ? "unknown" : row[1].contains(" ") ? "species" : "genus";
        return new TaxonAttributes(row[3], level, "unknown", row[4], null, null, null, null);
    }
}
