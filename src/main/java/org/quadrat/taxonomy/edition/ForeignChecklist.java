package org.quadrat.taxonomy.edition;

import static java.util.Objects.requireNonNull;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_ACCEPTED;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_AUTHOR;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_CATEGORY;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_FAMILY;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_HABIT;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_LEVEL;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_NAME;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_STATUS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.quadrat.catalog.Counts;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.Taxon;
import org.quadrat.taxonomy.parser.Spelling;

/** Makes our entries of another system's names, and notes each one that it leaves out or settles. */
final class ForeignChecklist {
    private static final String UNKNOWN = "unknown";

    /** No true chain of synonyms or of parents is longer, so a longer one is a cycle. */
    private static final int LONGEST_CHAIN = 50;

    private final Checklist before;
    private final Map<String, ForeignName> byId = new HashMap<>();
    private final Map<String, List<ForeignName>> byName = new LinkedHashMap<>();
    private final Map<String, ChecklistEntry> entries = new LinkedHashMap<>();
    private final Map<String, ForeignName> listed = new HashMap<>();
    private final List<String> notes = new ArrayList<>();

    private ForeignChecklist(Checklist before) {
        this.before = before;
    }

    /** @param before gives the names that it has their family, category and habit, where the file does not */
    static ChecklistFile.Contents of(List<ForeignName> names, Checklist before) {
        ForeignChecklist list = new ForeignChecklist(before);
        names.stream().filter(it -> !it.name().isEmpty()).forEach(list::index);
        long higher = names.stream().filter(ForeignName::isAboveGenus).count();
        if (higher > 0) {
            list.notes.add("Ranks above genus are left out: " + Counts.of(higher, "row") + ".");
        }
        list.byName.values().forEach(list::addAccepted);
        list.byName.values().forEach(list::addOthers);
        list.completeGenera();
        return new ChecklistFile.Contents(List.copyOf(list.entries.values()), List.copyOf(list.notes));
    }

    private void index(ForeignName name) {
        ForeignName earlier = name.id().isEmpty() ? null : byId.putIfAbsent(name.id(), name);
        if (earlier != null && !earlier.name().equals(name.name())) {
            throw ChecklistRefused.asAWhole(
                    name.row(),
                    "The id “%s” is also that of row %d. Give each name its own.".formatted(name.id(), earlier.row()));
        }
        if (!name.isAboveGenus()) {
            byName.computeIfAbsent(name.name(), it -> new ArrayList<>(1)).add(name);
        }
    }

    private void addAccepted(List<ForeignName> homonyms) {
        homonyms.stream()
                .filter(name -> name.equals(acceptedOf(name)))
                .min(Comparator.comparing(
                                (ForeignName name) -> !statusOfAccepted(name).equals("accepted"))
                        .thenComparing(name -> name.split().author().isEmpty()))
                .ifPresent(name -> {
                    if (!name.split().isLatin()) {
                        note(name, "is not read as a Latin name. It is listed as written, with no genus.");
                    }
                    add(name, statusOfAccepted(name), name.name());
                });
    }

    /** A name that stands for two taxa, and is accepted for neither, is left for a reviewer to settle in each dataset. */
    private void addOthers(List<ForeignName> homonyms) {
        List<ForeignName> placed = new ArrayList<>();
        for (ForeignName name : homonyms) {
            ForeignName accepted = acceptedOf(name);
            if (accepted != null && (accepted.equals(name) || isListed(accepted))) {
                placed.add(name);
            } else {
                note(name, "is left out: the accepted name that it points to is not listed.");
            }
        }
        List<ForeignName> proper =
                placed.stream().filter(it -> !it.isMisapplied()).toList();
        List<ForeignName> eligible = proper.isEmpty() ? placed : proper;
        String spelt = homonyms.get(0).name();
        if (!listed.containsKey(spelt)
                && eligible.stream().map(this::acceptedName).distinct().count() == 1) {
            ForeignName name = eligible.get(0);
            add(name, name.isMisapplied() ? "name misapplied" : "synonym", acceptedName(name));
        }
        ForeignName chosen = listed.get(spelt);
        for (ForeignName name : placed) {
            String standing = name.equals(acceptedOf(name)) ? "" : "stands for " + acceptedName(name) + " and ";
            if (chosen == null) {
                note(name, standing + "is left out, since the same name stands for another taxon too.");
            } else if (!isListed(name) || !acceptedName(name).equals(acceptedName(chosen))) {
                note(
                        name,
                        standing
                                + "is left out for its homonym %s (row %d)."
                                        .formatted(chosen.withAuthor(), chosen.row()));
            }
        }
    }

    /** Whether it is the row that was listed under its name, or one that repeats it. */
    private boolean isListed(ForeignName name) {
        ForeignName chosen = listed.get(name.name());
        String author = name.split().author();
        return chosen != null
                && (author.isEmpty()
                        || Spelling.words(author)
                                .equals(Spelling.words(chosen.split().author())));
    }

    private String acceptedName(ForeignName name) {
        return requireNonNull(acceptedOf(name)).name();
    }

    /** The end of its chain of synonyms. Null if there is none. */
    private @Nullable ForeignName acceptedOf(ForeignName name) {
        ForeignName link = name;
        for (int steps = 0; link != null && steps < LONGEST_CHAIN; steps++) {
            ForeignName next = link.accepted().isEmpty() ? link : target(link);
            if (link.equals(next)) {
                return link.claimsToPoint() ? null : link;
            }
            link = next;
        }
        return null;
    }

    private @Nullable ForeignName target(ForeignName name) {
        if (byId.containsKey(name.accepted())) {
            return name.accepted().equals(name.id()) ? name : byId.get(name.accepted());
        }
        String written = SplitName.of(name.accepted(), "").name();
        return written.equals(name.name()) && !name.claimsToPoint()
                ? name
                : byName.getOrDefault(written, List.of()).stream()
                        .min(Comparator.comparing(ForeignName::claimsToPoint)
                                .thenComparing(it -> !it.withAuthor().equals(name.accepted())))
                        .orElse(null);
    }

    private static String statusOfAccepted(ForeignName name) {
        if (name.status().contains("provisional")) {
            return "provisional";
        }
        return name.status().matches("|(accepted|valid|correct).*") ? "accepted" : "taxonomy unresolved";
    }

    private void add(ForeignName name, String status, String accepted) {
        listed.put(name.name(), name);
        Map<ChecklistColumn, String> cells =
                new EnumMap<>(Map.of(TAXON_NAME, name.name(), TAXON_STATUS, status, TAXON_ACCEPTED, accepted));
        if (!name.split().author().isEmpty()) {
            cells.put(TAXON_AUTHOR, name.split().author());
        }
        if (accepted.equals(name.name())) {
            cells.put(TAXON_FAMILY, family(name));
            cells.put(
                    TAXON_LEVEL,
                    known(name.name(), Taxon::level)
                            .orElse(name.split().isLatin() ? name.split().level() : UNKNOWN));
            cells.put(TAXON_HABIT, known(name.name(), Taxon::habit).orElse(UNKNOWN));
        }
        entries.put(name.name(), ChecklistEntry.blank(name.row()).with(cells));
    }

    private String family(ForeignName name) {
        ForeignName link = name;
        for (int steps = 0; link != null && steps < LONGEST_CHAIN; steps++) {
            if (!link.family().isEmpty() || link.rank().equals("family")) {
                return link.family().isEmpty() ? StringUtils.substringBefore(link.name(), ' ') : link.family();
            }
            link = byId.get(link.parentId());
        }
        return "";
    }

    /** Lists each genus, and gives all its names one family and one category. */
    private void completeGenera() {
        Map<String, List<ChecklistEntry>> genera = entries.values().stream()
                .filter(ChecklistEntry::isAccepted)
                .collect(Collectors.groupingBy(ChecklistEntry::genus, LinkedHashMap::new, Collectors.toList()));
        genera.forEach((genus, members) -> {
            List<String> families = members.stream()
                    .sorted(Comparator.comparing(member -> !member.name().equals(genus)))
                    .map(member -> member.get(TAXON_FAMILY))
                    .filter(family -> !family.isEmpty())
                    .distinct()
                    .toList();
            if (families.size() > 1) {
                notes.add("%s is given the families %s. A genus has one, so it gets the first."
                        .formatted(genus, String.join(" and ", families)));
            }
            Map<ChecklistColumn, String> shared = Map.of(
                    TAXON_FAMILY,
                    families.stream()
                            .findFirst()
                            .or(() -> known(genus, Taxon::family))
                            .orElse("Unknown"),
                    TAXON_CATEGORY,
                    known(genus, Taxon::category).orElse(UNKNOWN));
            members.forEach(member -> entries.put(member.name(), member.with(shared)));
            entries.computeIfAbsent(
                    genus,
                    made -> ChecklistEntry.blank(members.get(0).row())
                            .with(shared)
                            .with(Map.of(
                                    TAXON_NAME,
                                    genus,
                                    TAXON_STATUS,
                                    "accepted",
                                    TAXON_ACCEPTED,
                                    genus,
                                    TAXON_LEVEL,
                                    "genus",
                                    TAXON_HABIT,
                                    known(genus, Taxon::habit).orElse(UNKNOWN))));
        });
    }

    private Optional<String> known(String name, Function<Taxon, String> trait) {
        return before.named(name).filter(Taxon::isAccepted).map(trait);
    }

    private void note(ForeignName name, String outcome) {
        notes.add("Row %d: %s %s".formatted(name.row(), name.withAuthor(), outcome));
    }
}
