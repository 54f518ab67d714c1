package org.quadrat.taxonomy.edition;

import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_ACCEPTED;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_AUTHOR;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_CATEGORY;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_CODE;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_FAMILY;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_HABIT;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_LEVEL;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_LINK;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_NAME;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_NATIVE;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_NON_NATIVE;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_SOURCE;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_STATUS;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quadrat.tabular.value.Booleans;
import org.quadrat.tabular.value.Cells;
import org.quadrat.tabular.value.Parsed;
import org.quadrat.taxonomy.Taxon;
import org.quadrat.taxonomy.TaxonAttributes;
import org.quadrat.taxonomy.parser.Spelling;

/** One name as text, before it has passed the rules. A missing value is empty. */
record ChecklistEntry(@Nullable Integer row, Map<ChecklistColumn, String> cells, boolean keptInUse) {
    private static final Set<String> MISSING = Set.of("NA", "#N/A", "NULL", "-999");

    static boolean isMissing(String value) {
        return MISSING.contains(value);
    }

    static ChecklistEntry blank(@Nullable Integer row) {
        return new ChecklistEntry(row, Map.of(), false);
    }

    static ChecklistEntry of(Taxon taxon) {
        TaxonAttributes traits = taxon.traits();
        Map<ChecklistColumn, String> cells = new EnumMap<>(ChecklistColumn.class);
        cells.put(TAXON_CODE, taxon.code());
        cells.put(TAXON_NAME, taxon.name());
        cells.put(TAXON_AUTHOR, Objects.toString(taxon.author(), ""));
        cells.put(TAXON_STATUS, taxon.status());
        cells.put(TAXON_ACCEPTED, taxon.acceptedName());
        cells.put(TAXON_FAMILY, traits.family());
        cells.put(TAXON_LEVEL, traits.level());
        cells.put(TAXON_CATEGORY, traits.category());
        cells.put(TAXON_HABIT, traits.habit());
        cells.put(TAXON_SOURCE, Objects.toString(traits.source(), ""));
        cells.put(TAXON_LINK, Objects.toString(traits.link(), ""));
        cells.put(TAXON_NATIVE, Objects.toString(traits.isNative(), ""));
        cells.put(TAXON_NON_NATIVE, Objects.toString(traits.isNonNative(), ""));
        return new ChecklistEntry(null, cells, taxon.keptInUse());
    }

    /** A copy with what someone wrote in some of its cells. */
    ChecklistEntry with(Map<ChecklistColumn, String> written) {
        Map<ChecklistColumn, String> changed = new EnumMap<>(ChecklistColumn.class);
        changed.putAll(cells);
        written.forEach((column, text) -> {
            String value = column == TAXON_LINK ? Cells.trim(text) : Spelling.tidy(text);
            changed.put(column, MISSING.contains(value) ? "" : value);
        });
        return new ChecklistEntry(row, changed, keptInUse);
    }

    ChecklistEntry with(ChecklistColumn column, String written) {
        return get(column).equals(written) ? this : with(Map.of(column, written));
    }

    ChecklistEntry flagged(boolean kept) {
        return new ChecklistEntry(row, cells, kept);
    }

    String get(ChecklistColumn column) {
        return cells.getOrDefault(column, "");
    }

    String name() {
        return get(TAXON_NAME);
    }

    /** A blank means the name itself. */
    String acceptedName() {
        return get(TAXON_ACCEPTED).isEmpty() ? name() : get(TAXON_ACCEPTED);
    }

    boolean isAccepted() {
        return name().equals(acceptedName());
    }

    String genus() {
        return traits().genusOf(name());
    }

    /** The name with its row, for messages about another row. */
    String cited() {
        return row == null ? name() : name() + " (row " + row + ")";
    }

    ChecklistProblem problem(ChecklistColumn column, String message) {
        return new ChecklistProblem(row, column.heading(), get(column), message);
    }

    Taxon toTaxon(ChecklistEntry accepted) {
        return new Taxon(
                get(TAXON_CODE),
                name(),
                optional(TAXON_AUTHOR),
                get(TAXON_STATUS),
                accepted.get(TAXON_CODE),
                accepted.name(),
                accepted.traits(),
                keptInUse);
    }

    private TaxonAttributes traits() {
        return new TaxonAttributes(
                get(TAXON_FAMILY),
                get(TAXON_LEVEL),
                get(TAXON_CATEGORY),
                get(TAXON_HABIT),
                optional(TAXON_SOURCE),
                optional(TAXON_LINK),
                flag(TAXON_NATIVE),
                flag(TAXON_NON_NATIVE));
    }

    private @Nullable String optional(ChecklistColumn column) {
        return get(column).isEmpty() ? null : get(column);
    }

    private @Nullable Boolean flag(ChecklistColumn column) {
        return Booleans.parse(get(column)) instanceof Parsed.Value<Boolean> flag ? flag.value() : null;
    }
}
