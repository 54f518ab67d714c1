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

    /** Such as s. l., c.f. and p.p. An author with such initials is recognised only when cited just as listed. */
    private static final Pattern DOTTED_QUALIFIER =
            Pattern.compile("\\b(?i:(s)[./] ?(l|s|lat|str|ampl)|(c)\\. ?(f)|(p)\\. ?(p))\\b");

    /** The ranks between genus and species. What follows one is no epithet. */
    private static final Set<String> PARTS_OF_GENUS =
            Set.of("subg", "subgen", "subgenus", "sect", "section", "subsect", "subsection", "ser", "series");

    private static final Pattern LATIN_WORD = Pattern.compile("[a-z][a-z-]*");
    private static final Pattern YEAR = Pattern.compile("(1[789]|20)\\d\\d");
    private static final Set<String> AUTHOR_PARTICLES = Set.of(
            "&", "ex", "et", "al", "in", "and", "de", "del", "den", "der", "du", "la", "le", "van", "von", "f", "fil",
            "filius", "jr", "bis", "emend");

    private static final Set<String> LAST_IN_CITATION = Set.of("al", "f", "fil", "filius", "jr", "bis");

    private final Deque<String> tokens;
    private final List<ParsedName.Lower> lower = new ArrayList<>();
    private final Set<Qualifier> qualifiers = EnumSet.noneOf(Qualifier.class);
    private final List<String> speciesAuthors = new ArrayList<>();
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
        text = DOTTED_QUALIFIER.matcher(text).replaceAll("$1$2$3$4$5$6");
        NameParser parser = new NameParser(tokensOf(text), "");
        if (Spelling.hasQuotedPart(text)) {
            parser.qualifiers.add(Qualifier.DOUBT);
        }
        return parser.read(true);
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
                String.join(" ", speciesAuthors),
                String.join(" ", authors),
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
            placeBracketed(token);
        } else if (isCross(token) && epithet.isEmpty() && !tokens.isEmpty()) {
            hybridSign = true;
        } else if (isCross(token)) {
            qualifiers.add(Qualifier.HYBRID);
        } else if (qualifier.equals(Optional.of(Qualifier.ALTERNATIVE)) && tokens.isEmpty()) {
            // With no second name after it, a + or / is a mark of the crew's own.
            remarks.add(word);
        } else if (qualifier.isPresent()) {
            qualify(qualifier.get());
        } else if (rank.isPresent() && !epithet.isEmpty() && announcesEpithet(token)) {
            placeLower(rank.get());
        } else if (PARTS_OF_GENUS.contains(word) && !genus.isEmpty() && epithet.isEmpty() && !tokens.isEmpty()) {
            remarks.add(word + " " + word(tokens.remove()));
        } else if (Remarks.has(word) && !(isCapitalised(token) && !epithet.isEmpty())) {
            remarks.add(word);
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
            addLower(rank, word(tokens.remove()));
        }
    }

    private void addLower(Rank rank, String word) {
        speciesAuthors.addAll(authors);
        authors.clear();
        lower.add(new ParsedName.Lower(rank, word));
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
        } else if (labelFollows || (!authors.isEmpty() && isAuthorWord(token))) {
            remarks.add(word);
        } else {
            // Authors never stand between genus and epithet.
            authors.forEach(before -> remarks.add(word(before)));
            authors.clear();
            epithet = word;
        }
    }

    private void placeAfterEpithet(String token) {
        String word = word(token);
        if (isAuthorWord(token) && !(isRank(token) && word.length() > 1) && !isLoneParticle(token)) {
            authors.add(token);
        } else if (lower.isEmpty()
                && !isRank(token)
                && word.length() > 1
                && LATIN_WORD.matcher(word).matches()) {
            addLower(Rank.UNSTATED, word);
        } else {
            remarks.add(word);
        }
    }

    private boolean isLoneParticle(String token) {
        boolean endsCitation = !authors.isEmpty() && LAST_IN_CITATION.contains(word(token));
        return !isCapitalised(token) && !token.startsWith("d'") && !endsCitation && !isAuthorWord(next());
    }

    /** Before the epithet, brackets hold a subgenus or a former genus, as in Cladonia (Cladina) rangiferina. */
    private void placeBracketed(String bracketed) {
        Deque<String> inside = tokensOf(bracketed.substring(1, bracketed.length() - 1));
        if (genus.isEmpty() && tokens.isEmpty()) {
            // Brackets round the whole name set it apart, as a plant outside the plot or a guess.
            qualifiers.add(Qualifier.DOUBT);
            tokens.addAll(inside);
            return;
        }
        boolean isAuthor = !epithet.isEmpty()
                && !inside.isEmpty()
                && inside.stream()
                        .allMatch(it -> isAuthorWord(it)
                                && Qualifier.writtenAs(word(it)).isEmpty());
        if (isAuthor) {
            authors.add(bracketed);
            return;
        }
        inside.forEach(token ->
                Qualifier.writtenAs(word(token)).ifPresentOrElse(qualifiers::add, () -> remarks.add(word(token))));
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
