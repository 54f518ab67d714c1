package org.quadrat.taxonomy.parser;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The ways in which two spellings of a name are the same. */
public final class Spelling {
    static final String HYBRID_SIGN = "×";

    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern MARKS = Pattern.compile("\\p{M}+");
    private static final Pattern DASHES = Pattern.compile("[\\p{Pd}−]");
    private static final Pattern WORD = Pattern.compile("\\p{L}+");
    private static final Pattern KEY_PART = Pattern.compile("[\\p{L}\\p{N}-]+|[^ .,_\"'‘’“”]");

    private static final Pattern SPECIES = Pattern.compile("\\S+( [×x])? \\S+");
    private static final Pattern QUOTED_WHOLE = Pattern.compile("[\"'‘“](.*)[\"'’”]");
    private static final Pattern OPENING_QUOTE = Pattern.compile("(^| )[\"'‘“]");

    private Spelling() {}

    /** Quotation marks round part of a name mark it as doubtful, informal or a cultivar's. Round all of it they mean nothing. */
    public static boolean hasQuotedPart(String tidyText) {
        Matcher whole = QUOTED_WHOLE.matcher(tidyText);
        return OPENING_QUOTE
                .matcher(whole.matches() ? whole.group(1) : tidyText)
                .find();
    }

    /** The text with single spaces, none at the ends, and nothing invisible. */
    public static String tidy(String text) {
        if (StringUtils.isAsciiPrintable(text) && !text.contains("  ")) {
            return text.strip();
        }
        return SPACES.matcher(INVISIBLE.matcher(text).replaceAll(""))
                .replaceAll(" ")
                .strip();
    }

    /** The tidy text in lower case, without diacritics or ligatures. */
    public static String fold(String text) {
        return withoutDiacritics(text).toLowerCase(Locale.ROOT);
    }

    /** The folded runs of letters. */
    public static List<String> words(String text) {
        return WORD.matcher(fold(text)).results().map(it -> it.group()).toList();
    }

    /** The folded text with ranks and the hybrid sign spelt one way. Signs that carry meaning, such as ?, stay. */
    public static String key(String text) {
        return KEY_PART.matcher(fold(text))
                .results()
                .map(it -> it.group())
                .map(part -> part.equals("x")
                        ? HYBRID_SIGN
                        : Rank.writtenAs(part).map(Rank::abbreviation).orElse(part))
                .collect(joining(" "));
    }

    /** The species that a listed name is in, or the name itself if it is above species. Of a hybrid formula, its first parent. */
    public static String speciesOf(String listedName) {
        Matcher species = SPECIES.matcher(listedName);
        return species.lookingAt() ? species.group() : listedName;
    }

    /** A key without its rank words and hybrid signs. */
    public static String withoutRanks(String key) {
        return Stream.of(key.split(" ", -1))
                .filter(part ->
                        !part.equals(HYBRID_SIGN) && Rank.writtenAs(part).isEmpty())
                .collect(joining(" "));
    }

    static String withoutDiacritics(String text) {
        String tidy = tidy(text);
        // A full stop means nothing, but three say that something is left out.
        return (StringUtils.isAsciiPrintable(tidy) ? tidy : inPlainLetters(tidy)).replace("...", "…");
    }

    private static String inPlainLetters(String text) {
        String plain =
                MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
        return DASHES.matcher(plain)
                .replaceAll("-")
                .replace("æ", "ae")
                .replace("Æ", "Ae")
                .replace("œ", "oe")
                .replace("Œ", "Oe")
                .replace("ø", "o")
                .replace("Ø", "O")
                .replace("ß", "ss")
                .replace("✕", HYBRID_SIGN);
    }
}
