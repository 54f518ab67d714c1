package org.quadrat.taxonomy.match;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.Taxon;
import org.quadrat.taxonomy.parser.Spelling;

/** The ways in which crews spoil a name, done at random from a seed. Each gives null for a name that it does not fit. */
enum Damage {
    ONE_SLIP((name, random) -> withSlip(name, random)),
    TWO_SLIPS((name, random) -> withSlip(withSlip(name, random), random)),
    /** A genus alone, cut to five letters or more. */
    CUT_OFF_GENUS((name, random) -> name.contains(" ") ? null : cut(name, 5, random)),
    /** A binomial with each word cut to four letters or more. */
    CUT_OFF_WORDS(binomial((genus, epithet, random) -> cut(genus, 4, random) + " " + cut(epithet, 4, random))),
    /** Two to four letters in a row, from anywhere in one word of seven or more. */
    LOST_LETTERS(binomial((genus, epithet, random) -> random.nextBoolean()
            ? genus + " " + withoutRun(epithet, random)
            : withoutRun(genus, random) + " " + epithet)),
    /** Three letters of each word, or four. */
    FIELD_CODE(binomial((genus, epithet, random) -> code(genus, epithet, 3 + random.nextInt(2)))),
    FIELD_CODE_WITH_SLIP(binomial((genus, epithet, random) -> withSlip(code(genus, epithet, 3), random))),
    /** The last three to five letters of one word of nine or more, changed for some other Latin ending. */
    OTHER_ENDING(binomial((genus, epithet, random) -> random.nextBoolean()
            ? genus + " " + withOtherEnding(epithet, random)
            : withOtherEnding(genus, random) + " " + epithet));

    record Damaged(String written, Taxon meant) {}

    private interface OfName {
        String apply(String name, Random random);
    }

    private interface OfBinomial {
        String apply(String genus, String epithet, Random random);
    }

    private final OfName how;

    Damage(OfName how) {
        this.how = how;
    }

    /** A result that is itself a listed name or code is no damage, and is drawn again. */
    List<Damaged> draw(List<Taxon> from, Checklist checklist, int count, long seed) {
        Random random = new Random(seed);
        Set<String> listed =
                checklist.taxa().stream().map(it -> Spelling.key(it.name())).collect(Collectors.toSet());
        List<Damaged> names = new ArrayList<>();
        while (names.size() < count) {
            Taxon taxon = from.get(random.nextInt(from.size()));
            String written = how.apply(taxon.name(), random);
            if (written != null
                    && !listed.contains(Spelling.key(written))
                    && checklist.withCode(written).isEmpty()) {
                names.add(new Damaged(written, taxon));
            }
        }
        return names;
    }

    private static OfName binomial(OfBinomial how) {
        return (name, random) -> name.matches("\\p{Lu}\\p{Ll}+ [\\p{Ll}-]+")
                ? how.apply(name.split(" ")[0], name.split(" ")[1], random)
                : null;
    }

    private static String cut(String word, int fewest, Random random) {
        return word.length() <= fewest ? word : word.substring(0, random.nextInt(fewest, word.length()));
    }

    private static String withoutRun(String word, Random random) {
        if (word.length() < 7) {
            return word;
        }
        int length = random.nextInt(2, 5);
        int start = random.nextInt(word.length() - length + 1);
        return word.substring(0, start) + word.substring(start + length);
    }

    private static String withOtherEnding(String word, Random random) {
        String[] endings = "oides ensis ella ata ifolia iflora escens iformis opsis ina icola aria anthus".split(" ");
        return word.length() < 9
                ? word
                : word.substring(0, word.length() - random.nextInt(3, 6)) + endings[random.nextInt(endings.length)];
    }

    private static String code(String genus, String epithet, int letters) {
        return Spelling.fold(StringUtils.left(genus, letters) + StringUtils.left(epithet.replace("-", ""), letters));
    }

    /** A letter dropped, added, changed, or swapped with the next. */
    private static String withSlip(String name, Random random) {
        StringBuilder text = new StringBuilder(name);
        int at = random.nextInt(name.length() - 1);
        char letter = (char) ('a' + random.nextInt(26));
        switch (random.nextInt(4)) {
            case 0 -> text.deleteCharAt(at);
            case 1 -> text.insert(at, letter);
            case 2 -> text.setCharAt(at, letter);
            default -> text.deleteCharAt(at).insert(at + 1, name.charAt(at));
        }
        return text.toString();
    }
}
