package org.quadrat.taxonomy.edition;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quadrat.taxonomy.parser.ParsedName;
import org.quadrat.taxonomy.parser.Spelling;

/**
 * A scientific name as another checklist writes it, parted from its author and spelt as ours would.
 *
 * @param level empty for what is no Latin name, such as "unknown forb", which stays whole
 */
record SplitName(String name, String author, String level) {
    private static final String CROSS = "×";
    private static final Pattern GENUS = Pattern.compile("×?\\p{Lu}[\\p{Ll}-]+");
    private static final Pattern EPITHET = Pattern.compile("×?\\p{Ll}[\\p{Ll}-]+");
    private static final Pattern FAMILY = Pattern.compile("\\p{L}+aceae");
    private static final Pattern PART_OF_GENUS = Pattern.compile("subg(en)?\\.|(sub)?sect\\.|ser\\.");
    private static final Pattern SENSE = Pattern.compile("agg?r?\\.?|s\\.(l|lat|s|str)\\.");
    private static final Pattern NO_SPECIES = Pattern.compile("spp?\\.?|spec\\.|species");
    private static final Pattern OPENS_AUTHOR = Pattern.compile(
            "[(\\[].*|\\p{Lu}.*|d['’].*|(auct|hort|sensu|non|ex|et|in|de|del|den|der|du|la|le|van|von)\\.?");
    private static final Map<String, String> LEVELS = Map.of("ssp", "subspecies", "var", "variety", "f", "form");

    /** @param givenAuthor from a column of its own, if the file has one. The name may repeat it */
    static SplitName of(String written, String givenAuthor) {
        String author = Spelling.tidy(repaired(givenAuthor));
        String whole = Spelling.tidy(repaired(written));
        String text = (whole.endsWith(" " + author) ? whole.substring(0, whole.length() - author.length() - 1) : whole)
                .replaceAll("\\bs\\. (?=(l|lat|s|str)\\.)", "s.")
                .replaceFirst("^[x×] (?=\\p{Lu})", CROSS)
                .replaceFirst("^(\\S+) [x×] (?=\\p{Ll})", "$1 " + CROSS);
        SplitName split = latin(List.of(text.split(" ", -1)));
        return split == null
                ? new SplitName(text, author, "")
                : new SplitName(split.name, author.isEmpty() ? split.author : author, split.level);
    }

    private static @Nullable SplitName latin(List<String> words) {
        String genus = words.get(0);
        if (!GENUS.matcher(genus).matches()
                || FAMILY.matcher(genus).matches()
                || !ParsedName.of(genus.replace(CROSS, "")).isPlain()) {
            return null;
        }
        List<String> name = new ArrayList<>(List.of(genus));
        List<String> author = new ArrayList<>();
        String level = "genus";
        for (int at = 1; at < words.size(); at++) {
            String word = words.get(at);
            String next = at + 1 < words.size() ? words.get(at + 1) : "";
            String rank = Spelling.key(word);
            if (!next.isEmpty()
                    && (word.matches("[x×]") || PART_OF_GENUS.matcher(word).matches())) {
                level = word.length() == 1 ? "hybrid" : "section";
                name.addAll(List.of(word.length() == 1 ? CROSS : word, words.get(++at)));
                author.clear();
            } else if (!rank.isEmpty()
                    && Spelling.withoutRanks(rank).isEmpty()
                    && word.matches("\\p{Ll}.*")
                    && isEpithet(next)) {
                level = level.equals("hybrid") ? level : LEVELS.getOrDefault(rank, "variety");
                name.addAll(List.of(rank + ".", words.get(++at)));
                author.clear();
            } else if (SENSE.matcher(word).matches()) {
                level = word.startsWith("ag") ? "aggregate" : level;
                name.add(word);
            } else if (!author.isEmpty() || OPENS_AUTHOR.matcher(word).matches()) {
                author.add(word);
            } else if (at == 1 && NO_SPECIES.matcher(word).matches()) {
                return next.isEmpty() ? new SplitName(genus, "", level) : null;
            } else if (isEpithet(word)) {
                level = word.startsWith(CROSS) || level.equals("hybrid")
                        ? "hybrid"
                        : name.size() == 1 ? "species" : "subspecies";
                name.add(word);
            } else {
                return null;
            }
        }
        return new SplitName(String.join(" ", name), String.join(" ", author), level);
    }

    private static boolean isEpithet(String word) {
        return EPITHET.matcher(word).matches() && !OPENS_AUTHOR.matcher(word).matches() && !word.matches("cf|aff");
    }

    /** Undoes UTF-8 that some program took for Latin-1, which turns a no-break space into Â and a space. */
    private static String repaired(String text) {
        if (!StandardCharsets.ISO_8859_1.newEncoder().canEncode(text)) {
            return text;
        }
        // Trimming a cell may have taken the second half of its last character.
        String whole = text.endsWith("Â") ? text + '\u00A0' : text;
        String decoded = new String(whole.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
        return decoded.indexOf('\uFFFD') < 0 ? decoded : text;
    }

    boolean isLatin() {
        return !level.isEmpty();
    }
}
