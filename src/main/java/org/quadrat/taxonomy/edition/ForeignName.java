package org.quadrat.taxonomy.edition;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.quadrat.tabular.NamedRow;
import org.quadrat.tabular.input.DeclaredTable;
import org.quadrat.tabular.value.Booleans;
import org.quadrat.tabular.value.Parsed;
import org.quadrat.taxonomy.parser.Spelling;

/**
 * A row of another system's checklist. What the row does not say is empty.
 *
 * @param status in the other system's words
 * @param accepted the id, or else the name, that it points to
 * @param rank in lower case
 */
record ForeignName(
        int row,
        String id,
        SplitName split,
        String status,
        String accepted,
        String parentId,
        String rank,
        String family) {
    private static final List<String> OF_DARWIN_CORE_OR_A_LIST =
            List.of("scientificname", "taxonname", "speciesname", "latinname", "species", "taxon", "name");

    /** Whether these are the headings of a Darwin Core taxon file, of a Turboveg species list, or of a list of names. */
    static boolean isHeader(List<String> cells) {
        List<String> keys = keys(cells);
        List<String> others = keys.stream()
                .filter(key -> !key.matches("(taxon)?authors?(hip)?|family|"))
                .toList();
        return keys.contains("scientificname")
                || keys.containsAll(List.of("speciesnr", "abbreviat"))
                || (others.size() == 1 && OF_DARWIN_CORE_OR_A_LIST.contains(others.get(0)));
    }

    /** Headings as {@link #of} knows them: {@code dwc:taxonID} is {@code taxonid}. */
    static List<String> keys(List<String> headings) {
        return headings.stream().map(ForeignName::key).toList();
    }

    static String key(String heading) {
        return String.join("", Spelling.words(DeclaredTable.lastSegment(heading)));
    }

    static ForeignName of(NamedRow written) {
        Map<String, String> cells = new HashMap<>(written.cells());
        cells.values().removeIf(ChecklistEntry::isMissing);
        NamedRow row = new NamedRow(written.number(), cells);
        String author = row.get("scientificnameauthorship", "author", "authors", "authorship", "taxonauthor");
        if (cells.containsKey("speciesnr")) {
            boolean synonym = Booleans.parse(row.get("synonym")) instanceof Parsed.Value<Boolean> flag && flag.value();
            return new ForeignName(
                    row.number(),
                    row.get("speciesnr"),
                    SplitName.of(row.get("abbreviat", "shortname"), author),
                    synonym ? "synonym" : "",
                    synonym ? row.get("validnr") : "",
                    "",
                    "",
                    row.get("family"));
        }
        return new ForeignName(
                row.number(),
                row.get(DeclaredTable.CORE_ID, "taxonid", "id"),
                SplitName.of(row.get(OF_DARWIN_CORE_OR_A_LIST.toArray(String[]::new)), author),
                row.get("taxonomicstatus").toLowerCase(Locale.ROOT),
                row.get("acceptednameusageid", "acceptednameusage"),
                row.get("parentnameusageid"),
                row.get("taxonrank").toLowerCase(Locale.ROOT),
                row.get("family"));
    }

    String name() {
        return split.name();
    }

    String withAuthor() {
        return (name() + " " + split.author()).strip();
    }

    boolean isMisapplied() {
        return status.contains("misappl");
    }

    /** Whether its status says that it stands for another name. */
    boolean claimsToPoint() {
        return isMisapplied() || status.matches(".*(synonym|variant|invalid|illegit|not.?accepted|unaccepted).*");
    }

    boolean isAboveGenus() {
        return rank.matches("(sub|super|infra)?(domain|kingdom|phylum|division|class|order|family|tribe)");
    }
}
