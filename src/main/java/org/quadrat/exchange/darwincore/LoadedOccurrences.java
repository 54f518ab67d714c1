package org.quadrat.exchange.darwincore;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.quadrat.archive.selection.Parameters;
import org.quadrat.catalog.CoverScale;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.Table;
import org.quadrat.catalog.Terms;
import org.quadrat.exchange.intake.Translation;
import org.quadrat.tabular.NamedRow;

/** An upload's occurrences, as cover rows. A quantity that is not cover is never passed off as a percent. */
final class LoadedOccurrences {
    private static final Pattern PERCENT_COVER =
            Pattern.compile("(?i)(?=.*(?:%|percent|pct)).*cover.*|%|percent(?:age)?");

    /** With the classification, which the checklist supplies. */
    private static final Set<String> USED = Set.of(
            DeclaredFile.CORE_ID,
            "eventID",
            "occurrenceID",
            "basisOfRecord",
            "occurrenceStatus",
            "organismQuantity",
            "organismQuantityType",
            "vitality",
            "verbatimIdentification",
            "scientificName",
            "scientificNameAuthorship",
            "taxonRank",
            "kingdom",
            "phylum",
            "class",
            "order",
            "family",
            "genus",
            "specificEpithet",
            "infraspecificEpithet");

    private final Translation translation;
    private final Terms coverTypes;
    private final List<CoverScale> scales;
    private final Map<String, String> adjudicated = new HashMap<>();
    private final Map<String, String> measured = new HashMap<>();

    LoadedOccurrences(Translation translation, Terms coverTypes, List<CoverScale> scales) {
        this.translation = translation;
        this.coverTypes = coverTypes;
        this.scales = scales;
    }

    void adjudicate(String occurrenceId, String name) {
        adjudicated.put(translation.zip().hold(occurrenceId), translation.zip().hold(name));
    }

    /** Takes a measurement of an occurrence if it is the first to give its cover in percent. */
    boolean takeAsCover(NamedRow fact) {
        String kind = fact.get("measurementType") + " " + fact.get("measurementUnit");
        String occurrence = fact.get("occurrenceID");
        return !occurrence.isEmpty()
                && PERCENT_COVER.matcher(kind).matches()
                && measured.putIfAbsent(
                                translation.zip().hold(occurrence),
                                translation.zip().hold(fact.get("measurementValue")))
                        == null;
    }

    void translate(NamedRow row) {
        Map<String, String> cover = new HashMap<>();
        cover.put("name_original", row.get("verbatimIdentification", "scientificName"));
        if (!row.get("verbatimIdentification").isEmpty()) {
            String name = row.get("scientificName");
            String author = row.get("scientificNameAuthorship");
            String bare = name.endsWith(" " + author)
                    ? name.substring(0, name.length() - author.length()).strip()
                    : name;
            cover.put("name_adjudicated", adjudicated.getOrDefault(row.get("occurrenceID"), bare));
        }
        coverTypes
                .find(row.get("organismQuantityType").replace(DataFiles.PERCENT, ""))
                .ifPresent(type -> cover.put("cover_type", type.term()));
        cover.put("dead_status", row.get("vitality").equalsIgnoreCase("dead") ? "TRUE" : "FALSE");
        cover.put("cover_percent", percent(row, cover.containsKey("cover_type")));
        translation.observation(row.get(DeclaredFile.CORE_ID), Table.VEGETATION_COVER, cover);
        translation.losses().unused("the occurrences", row, USED);
    }

    /** Zero is an absence, unless the row says that the taxon is present. */
    private String percent(NamedRow row, boolean ofOurType) {
        String status = row.get("occurrenceStatus").toLowerCase(Locale.ROOT);
        String quantity = measured.getOrDefault(row.get("occurrenceID"), row.get("organismQuantity"));
        boolean zero = Parameters.number(quantity)
                .filter(number -> number.signum() == 0)
                .isPresent();
        if (status.endsWith("absent") || status.endsWith("notdetected") || (zero && status.isEmpty())) {
            return Field.SENTINEL.toPlainString();
        }
        if (quantity.equalsIgnoreCase(DataFiles.TRACE)) {
            return "0";
        }
        String type = row.get("organismQuantityType");
        if (quantity.isEmpty()
                || ofOurType
                || measured.containsKey(row.get("occurrenceID"))
                || PERCENT_COVER.matcher(type).matches()) {
            return quantity;
        }
        return scales.stream()
                .filter(scale ->
                        !letters(scale.name()).isEmpty() && letters(type).contains(letters(scale.name())))
                .findFirst()
                .flatMap(scale -> scale.midpoint(quantity))
                .map(BigDecimal::toPlainString)
                .orElse(quantity + " as " + StringUtils.defaultIfEmpty(type, "an unnamed quantity"));
    }

    private static String letters(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
    }
}
