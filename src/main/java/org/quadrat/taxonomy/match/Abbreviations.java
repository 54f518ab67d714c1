package org.quadrat.taxonomy.match;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quadrat.taxonomy.parser.ParsedName;
import org.quadrat.taxonomy.parser.Spelling;

/** Field shorthand made of the start of a genus and the start of an epithet: S. pulchra, Sal pul, SALPUL, SAPU15. */
final class Abbreviations {
    private static final Pattern ONE_WORD = Pattern.compile("([a-z]{4}|[a-z]{6,8})\\d{0,2}");
    /** With fewer letters in all, as in the 2+2 symbols, so many names fit that each is only worth a look. */
    private static final int CONVINCING_LETTERS = 6;

    private final NameIndex index;

    Abbreviations(NameIndex index) {
        this.index = index;
    }

    List<Candidate> suggest(String written, ParsedName name) {
        if (name.hasEpithet()) {
            return expand(name.genus(), name.epithet());
        }
        Matcher code = ONE_WORD.matcher(Spelling.fold(written));
        if (!code.matches()) {
            return List.of();
        }
        String letters = code.group(1);
        int half = (letters.length() + 1) / 2;
        return expand(letters.substring(0, half), letters.substring(half));
    }

    private List<Candidate> expand(String genusStart, String epithetStart) {
        String why = "“%s” and “%s” start its genus and epithet.".formatted(genusStart, epithetStart);
        boolean convincing = genusStart.length() + epithetStart.length() >= CONVINCING_LETTERS;
        double strength = convincing ? RuleWeights.ABBREVIATION : RuleWeights.SIMILAR;
        return index.generaStartingWith(genusStart).stream()
                .flatMap(genus -> genus.species().values().stream())
                .filter(species -> species.epithet().text().startsWith(epithetStart))
                .flatMap(species -> species.rows().stream())
                .map(row -> new Candidate(row, MatchKind.ABBREVIATION, strength, why))
                .toList();
    }
}
