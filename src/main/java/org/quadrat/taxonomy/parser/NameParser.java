package org.quadrat.taxonomy.parser;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a name from left to right. It never fails: a word that it cannot place becomes a remark. */
final class NameParser {
    private static final Pattern TOKEN =
            Pattern.compile("[(\\[][^()\\[\\]]*[)\\]]|[\\p{L}\\p{N}][\\p{L}\\p{N}'’-]*\\.?|[^\\s.,_\"'‘’“”]");
    private static final Pattern DOTTED_QUALIFIER =
            Pattern.compile("\\b(?:([sS])\\. ?(l|s|lat|str)|([cC])\\. ?(f))\\b");
    private static final Pattern LATIN_WORD = Pattern.compile("[a-z][a-z-]*");
    private static final Pattern YEAR = Pattern.compile("(1[789]|20)\\d\\d");
    private static final Set<String> AUTHOR_PARTICLES = Set.of(
            "&", "ex", "et", "al", "in", "and", "de", "del", "den", "der", "du", "la", "le", "van", "von", "f", "fil",
            "emend");

    private final Deque<String> tokens;
    private final List<ParsedName.Lower> lower = new ArrayList<>();
    private final Set<Qualifier> qualifiers = EnumSet.noneOf(Qualifier.class);
    private final List<String> authors = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();
    private String genus;
    private String epithet = "";
    private boolean hybridSign;
    private boolean labelFollows;
    private @Nullable ParsedName other;

    private NameParser(Deque<String> tokens, String genus) {
        this.tokens = tokens;
        this.genus = genus;
    }

    static ParsedName parse(String written) {
        String text = Spelling.withoutDiacritics(written);
        if (text.equals(text.toUpperCase(Locale.ROOT))) {
            text = text.toLowerCase(Locale.ROOT);
        }
        text = DOTTED_QUALIFIER.matcher(text).replaceAll("$1$2$3$4");
        return new NameParser(tokensOf(text), "").read(true);
    }

    private ParsedName read(boolean isFirstName) {
        while (!tokens.isEmpty()) {
            String token = tokens.remove();
            if (isFirstName && startsSecondName(token)) {
                readSecondName(token);
            } else {
                place(token);
            }
        }
        return new ParsedName(
                genus,
                epithet,
                List.copyOf(lower),
                hybridSign,
                Set.copyOf(qualifiers),
                other,
                List.copyOf(authors),
                List.copyOf(remarks));
    }

    private boolean startsSecondName(String token) {
        if (genus.isEmpty() || tokens.isEmpty()) {
            return false;
        }
        return isCross(token)
                ? !epithet.isEmpty() || isCapitalised(next())
                : Qualifier.writtenAs(word(token)).equals(Optional.of(Qualifier.ALTERNATIVE));
    }

    private void readSecondName(String separator) {
        qualifiers.add(isCross(separator) ? Qualifier.HYBRID : Qualifier.ALTERNATIVE);
        boolean abbreviatesGenus = next().endsWith(".") && genus.startsWith(word(next()));
        if (abbreviatesGenus) {
            tokens.remove();
        }
        boolean sameGenus = abbreviatesGenus
                || (!epithet.isEmpty()
                        && !isCapitalised(next())
                        && !word(next()).equals(genus));
        other = new NameParser(tokens, sameGenus ? genus : "").read(false);
    }

    private void place(String token) {
        String word = word(token);
        Optional<Qualifier> qualifier = Qualifier.writtenAs(word);
        Optional<Rank> rank = Rank.writtenAs(word);
        if (token.length() > 1 && "([".indexOf(token.charAt(0)) >= 0) {
            placeBracketed(token.substring(1, token.length() - 1));
        } else if (isCross(token) && epithet.isEmpty() && !tokens.isEmpty()) {
            hybridSign = true;
        } else if (isCross(token)) {
            qualifiers.add(Qualifier.HYBRID);
        } else if (qualifier.isPresent()) {
            qualify(qualifier.get());
        } else if (rank.isPresent() && !epithet.isEmpty() && announcesEpithet(token)) {
            placeLower(rank.get());
        } else if (genus.isEmpty() && LATIN_WORD.matcher(word).matches()) {
            genus = word;
        } else if (!authors.isEmpty() && YEAR.matcher(word).matches()) {
            authors.add(word);
        } else if (word.chars().anyMatch(Character::isDigit)) {
            placeNumbered(word);
        } else if (epithet.isEmpty()) {
            placeAfterGenus(token, rank.isPresent());
        } else {
            placeAfterEpithet(token);
        }
    }

    private void qualify(Qualifier qualifier) {
        qualifiers.add(qualifier);
        labelFollows = qualifier == Qualifier.UNDETERMINED && !genus.isEmpty() && epithet.isEmpty();
    }

    /** A lone f. or V. is a rank only before a word in lower case; otherwise it belongs to an author. */
    private boolean announcesEpithet(String token) {
        boolean isWord = LATIN_WORD.matcher(word(next())).matches() || isCross(next());
        return isWord
                && (word(token).length() > 1 || !(isCapitalised(token) || isAuthorWord(next()) || isRank(next())));
    }

    private void placeLower(Rank rank) {
        if (isCross(next()) && tokens.size() > 1) {
            tokens.remove();
        }
        Optional<Qualifier> qualifier = Qualifier.writtenAs(word(next()));
        if (qualifier.isPresent()) {
            qualify(qualifier.get());
            tokens.remove();
        }
        if (!tokens.isEmpty()) {
            lower.add(new ParsedName.Lower(rank, word(tokens.remove())));
        }
    }

    /** Carex 1, Carex sp2, and Carex1 with no space. */
    private void placeNumbered(String word) {
        qualify(Qualifier.UNDETERMINED);
        remarks.add(word);
        Matcher letters = LATIN_WORD.matcher(word);
        if (genus.isEmpty() && letters.lookingAt()) {
            genus = letters.group();
        }
    }

    private void placeAfterGenus(String token, boolean isRank) {
        String word = word(token);
        if (isCapitalised(token) && token.endsWith(".") && !isRank) {
            authors.add(token);
        } else if (isRank || word.length() == 1 || !LATIN_WORD.matcher(word).matches()) {
            qualify(Qualifier.UNDETERMINED);
            remarks.add(word);
        } else if (labelFollows || !authors.isEmpty()) {
            remarks.add(word);
        } else {
            epithet = word;
        }
    }

    private void placeAfterEpithet(String token) {
        String word = word(token);
        if (isAuthorWord(token) && !(isRank(token) && word.length() > 1) && !isLoneParticle(token)) {
            authors.add(token);
        } else if (lower.isEmpty() && !isRank(token) && LATIN_WORD.matcher(word).matches()) {
            lower.add(new ParsedName.Lower(Rank.UNSTATED, word));
        } else {
            remarks.add(word);
        }
    }

    private boolean isLoneParticle(String token) {
        return !isCapitalised(token) && authors.isEmpty() && !isAuthorWord(next());
    }

    private void placeBracketed(String content) {
        boolean isAuthor = !genus.isEmpty() && tokensOf(content).stream().allMatch(NameParser::isAuthorWord);
        for (String token : tokensOf(content)) {
            Optional<Qualifier> qualifier = Qualifier.writtenAs(word(token));
            if (qualifier.isPresent()) {
                qualifiers.add(qualifier.get());
            } else if (isAuthor) {
                authors.add(token);
            } else {
                remarks.add(word(token));
            }
        }
    }

    private String next() {
        return tokens.isEmpty() ? "" : tokens.element();
    }

    private static Deque<String> tokensOf(String text) {
        return TOKEN.matcher(text).results().map(it -> it.group()).collect(Collectors.toCollection(ArrayDeque::new));
    }

    private static String word(String token) {
        return token.replace(".", "").toLowerCase(Locale.ROOT);
    }

    private static boolean isCross(String token) {
        return token.equals(Spelling.HYBRID_SIGN) || token.equalsIgnoreCase("x");
    }

    private static boolean isRank(String token) {
        return Rank.writtenAs(word(token)).isPresent();
    }

    private static boolean isCapitalised(String token) {
        return !token.isEmpty() && Character.isUpperCase(token.charAt(0));
    }

    private static boolean isAuthorWord(String token) {
        return isCapitalised(token) || AUTHOR_PARTICLES.contains(word(token)) || token.startsWith("d'");
    }
}
