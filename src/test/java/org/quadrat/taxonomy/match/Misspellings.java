package org.quadrat.taxonomy.match;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.Taxon;
import org.quadrat.taxonomy.parser.Spelling;

/** Checklist names with random slips: a letter dropped, added, changed, or swapped with the next. */
final class Misspellings {
    record Misspelt(String written, Taxon meant) {}

    private Misspellings() {}

    /** A result that is itself a listed name is no misspelling, and is drawn again. */
    static List<Misspelt> of(Checklist checklist, int count, int slips, long seed) {
        Random random = new Random(seed);
        Set<String> listed =
                checklist.taxa().stream().map(it -> Spelling.key(it.name())).collect(Collectors.toSet());
        List<Misspelt> names = new ArrayList<>();
        while (names.size() < count) {
            Taxon taxon = checklist.taxa().get(random.nextInt(checklist.taxa().size()));
            String written = taxon.name();
            for (int slip = 0; slip < slips; slip++) {
                written = withSlip(written, random);
            }
            if (!listed.contains(Spelling.key(written))) {
                names.add(new Misspelt(written, taxon));
            }
        }
        return names;
    }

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
