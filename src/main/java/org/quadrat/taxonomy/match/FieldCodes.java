package org.quadrat.taxonomy.match;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quadrat.taxonomy.Taxon;
import org.quadrat.taxonomy.parser.ParsedName;
import org.quadrat.taxonomy.parser.Spelling;

/** Field shorthand made of the starts of a name's words: S. pulchra, Sal pul, SALPUL, SAPU15, CARSPP. */
final class FieldCodes {
    private static final Pattern CODE = Pattern.compile("([a-z]{4,12})\\d{0,2}\\.?");
    private static final Pattern CAPITALISED = Pattern.compile("\\p{Lu}\\p{Ll}+");
    private static final Pattern GENUS_CODE = Pattern.compile("([a-z]{3,}?)spp?");

    /** With fewer letters in all, so many names fit that none convinces, and any other name is one slip away. */
    private static final int TELLING_LETTERS = 6;

    /** In slips: the code of a synonym, or one that leaves out the species and takes the epithet below it. */
    private static final double ROUNDABOUT_COST = 0.4;

    /** In slips. So many codes are alike that a slip in one is a bolder guess than a slip in a name. */
    private static final double SLIP_COST = 2.5;

    /** In slips: a shape other than the one that the rest of the list has. */
    private static final double UNUSUAL_SHAPE_COST = 3;

    private static final double CAPITAL_COST = 2;

    /** A habit shows only in so many codes. */
    private static final int FEWEST_FOR_HABIT = 3;

    /** @param cost in slips, beyond that of the shape */
    private record Coded(Taxon taxon, CodeShape shape, double cost) {}

    private final NameIndex index;
    private final Map<String, List<Coded>> byCode = new HashMap<>();

    FieldCodes(NameIndex index) {
        this.index = index;
        index.genera().forEach(genus -> genus.species().values().forEach(this::add));
    }

    private void add(NameIndex.Species species) {
        String epithet = species.epithet().text();
        species.rows().forEach(row -> add(row, species.genus(), epithet, "", 0));
        for (NameIndex.Lower lower : species.lower()) {
            add(lower.taxon(), species.genus(), epithet, lower.epithet().text(), 0);
            add(lower.taxon(), species.genus(), lower.epithet().text(), "", 2 * ROUNDABOUT_COST);
            if (species.rows().isEmpty()) {
                add(lower.taxon(), species.genus(), epithet, "", 0);
            }
        }
    }

    private void add(Taxon taxon, String genus, String epithet, String lower, double cost) {
        double all = cost + (taxon.isAccepted() ? 0 : ROUNDABOUT_COST);
        for (CodeShape shape : CodeShape.ALL) {
            shape.codeOf(genus, epithet, lower)
                    .ifPresent(code -> byCode.computeIfAbsent(code, it -> new ArrayList<>(1))
                            .add(new Coded(taxon, shape, all)));
        }
    }

    /** The shape of binomial code that most of a list's codes have, if one does. */
    Optional<CodeShape> habitOf(Collection<String> names) {
        List<String> codes = names.stream()
                .flatMap(name -> lettersOf(name).stream())
                .filter(letters -> index.genus(letters).isEmpty())
                .distinct()
                .toList();
        Map<CodeShape, Long> fitting = codes.stream()
                .flatMap(code -> byCode.getOrDefault(code, List.of()).stream()
                        .map(Coded::shape)
                        .distinct())
                .collect(Collectors.groupingBy(shape -> shape, Collectors.counting()));
        return CodeShape.ALL.stream()
                .filter(shape -> shape.lower() == 0)
                .filter(shape -> fitting.getOrDefault(shape, 0L) >= Math.max(FEWEST_FOR_HABIT, codes.size() / 2.0))
                .max(Comparator.comparingLong(shape -> fitting.getOrDefault(shape, 0L)));
    }

    List<Candidate> suggest(String written, ParsedName name, @Nullable CodeShape habit) {
        if (name.hasEpithet()) {
            return twoWords(name.genus(), name.epithet());
        }
        String code = lettersOf(written).orElse(name.isPlain() ? "" : name.genus());
        List<Candidate> found = new ArrayList<>(genusCode(code));
        found.addAll(withCode(code, code, habit));
        if (code.length() >= TELLING_LETTERS - 1) {
            slipsOf(code).stream()
                    .filter(mended -> mended.length() >= TELLING_LETTERS)
                    .forEach(mended -> found.addAll(withCode(code, mended, habit)));
        }
        // Codes are written in one case. A single capital is more likely that of a genus, cut short.
        return CAPITALISED.matcher(written).matches()
                ? found.stream()
                        .map(it -> it.weakenedBy(RuleWeights.PER_SLIP * CAPITAL_COST, ""))
                        .toList()
                : found;
    }

    private List<Candidate> withCode(String written, String code, @Nullable CodeShape habit) {
        boolean slipped = !written.equals(code);
        List<Candidate> found = new ArrayList<>();
        for (Coded coded : byCode.getOrDefault(code, List.of())) {
            CodeShape shape = coded.shape();
            boolean usual = shape.equals(habit);
            if (slipped && shape.cost() > 0 && !usual) {
                continue;
            }
            double ofShape = usual ? 0 : shape.cost() + (habit == null || shape.lower() > 0 ? 0 : UNUSUAL_SHAPE_COST);
            double cost = coded.cost() + ofShape + (slipped ? SLIP_COST : 0);
            String why = (slipped
                            ? "One letter from “%s”, a code of %s letters of its name%s."
                            : "“%s” is a code of %s letters of its name%s.")
                    .formatted(code, shape.inFigures(), usual ? ", as most in this list are" : "");
            found.add(new Candidate(
                    coded.taxon(), MatchKind.ABBREVIATION, RuleWeights.FIELD_CODE - RuleWeights.PER_SLIP * cost, why));
        }
        return found;
    }

    private List<Candidate> genusCode(String code) {
        Matcher genusOnly = GENUS_CODE.matcher(code);
        if (!genusOnly.matches()) {
            return List.of();
        }
        String why =
                "“%s” starts the genus, and the rest says that the species is not known.".formatted(genusOnly.group(1));
        return index.generaStartingWith(genusOnly.group(1)).stream()
                .flatMap(genus -> genus.rows().stream())
                .map(row -> new Candidate(row, MatchKind.ABBREVIATION, RuleWeights.FIELD_CODE, why))
                .toList();
    }

    private List<Candidate> twoWords(String genusStart, String epithetStart) {
        String why = "“%s” and “%s” start its genus and epithet.".formatted(genusStart, epithetStart);
        boolean convincing = genusStart.length() + epithetStart.length() >= TELLING_LETTERS;
        double strength = convincing ? RuleWeights.FIELD_CODE : RuleWeights.SIMILAR;
        return index.generaStartingWith(genusStart).stream()
                .flatMap(genus -> genus.species().values().stream())
                .filter(species -> species.epithet().text().startsWith(epithetStart))
                .flatMap(species -> species.rows().isEmpty()
                        ? species.lower().stream().map(NameIndex.Lower::taxon)
                        : species.rows().stream())
                .map(row -> new Candidate(
                        row,
                        MatchKind.ABBREVIATION,
                        strength - (row.isAccepted() ? 0 : RuleWeights.PER_SLIP * ROUNDABOUT_COST),
                        why))
                .toList();
    }

    private static Optional<String> lettersOf(String written) {
        Matcher code = CODE.matcher(Spelling.fold(written));
        return code.matches() ? Optional.of(code.group(1)) : Optional.empty();
    }

    /** Everything one slip away: a letter dropped, added, changed, or swapped with its neighbour. */
    private static Set<String> slipsOf(String code) {
        Set<String> slips = new HashSet<>();
        for (int at = 0; at <= code.length(); at++) {
            String before = code.substring(0, at);
            String after = code.substring(Math.min(at + 1, code.length()));
            slips.add(before + after);
            if (!after.isEmpty()) {
                slips.add(before + after.charAt(0) + code.charAt(at) + after.substring(1));
            }
            for (char letter = 'a'; letter <= 'z'; letter++) {
                slips.add(before + letter + after);
                slips.add(before + letter + code.substring(at));
            }
        }
        slips.remove(code);
        return slips;
    }
}
