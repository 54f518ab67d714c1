package org.quadrat.ecology.cocktail;

import java.util.BitSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quadrat.ecology.UnsuitableDataException;

/**
 * Reads a formula in vegtable's notation and finds the visits that satisfy it. Its terms are {@code groups:'Name'} and
 * {@code species:'Name > 25'}; its operators, from the tightest, are {@code !}, {@code &} and {@code |}.
 */
final class Formula {
    /** Bounds the depth of the recursion as well as the work. */
    static final int MAX_LENGTH = 1_000;

    private static final Pattern TERM = Pattern.compile("(groups|species)\\s*:\\s*(['\"])(.+?)\\2");
    private static final Pattern COMPARISON = Pattern.compile("([^<>=]+)(?:(>=|<=|==|>|<)\\s*(\\d+(?:\\.\\d+)?)\\s*)?");

    private final String unit;
    private final String text;
    private final Map<String, BitSet> groups;
    private final TaxonCovers covers;
    private final Set<String> namedTaxa = new TreeSet<>();
    private int position;

    Formula(String unit, String text, Map<String, BitSet> groups, TaxonCovers covers) {
        this.unit = unit;
        this.text = text;
        this.groups = groups;
        this.covers = covers;
    }

    BitSet evaluate() {
        if (text.length() > MAX_LENGTH) {
            throw new UnsuitableDataException(
                    "The formula of '%s' is longer than %d characters.".formatted(unit, MAX_LENGTH));
        }
        BitSet visits = either();
        if (position < text.length()) {
            throw expected("& or |");
        }
        return visits;
    }

    /** Only for a formula that has been evaluated. */
    static String rewritten(String text, UnaryOperator<String> group, BinaryOperator<String> taxon) {
        return TERM.matcher(text).replaceAll(term -> {
            Matcher comparison = COMPARISON.matcher(term.group(3));
            return Matcher.quoteReplacement(
                    term.group(1).equals("species") && comparison.matches()
                            ? taxon.apply(comparison.group(1).strip(), operator(comparison) + " " + bound(comparison))
                            : group.apply(term.group(3).strip()));
        });
    }

    private static String operator(Matcher comparison) {
        return Objects.requireNonNullElse(comparison.group(2), ">");
    }

    private static String bound(Matcher comparison) {
        return Objects.requireNonNullElse(comparison.group(3), "0");
    }

    /** The taxa of the species terms read so far. */
    Set<String> namedTaxa() {
        return namedTaxa;
    }

    private BitSet either() {
        BitSet visits = both();
        while (take('|')) {
            visits.or(both());
        }
        return visits;
    }

    private BitSet both() {
        BitSet visits = operand();
        while (take('&')) {
            visits.and(operand());
        }
        return visits;
    }

    private BitSet operand() {
        if (take('!')) {
            BitSet visits = operand();
            visits.flip(0, covers.visitCount());
            return visits;
        }
        if (take('(')) {
            BitSet visits = either();
            if (!take(')')) {
                throw expected("a closing parenthesis");
            }
            return visits;
        }
        Matcher term = TERM.matcher(text).region(position, text.length());
        if (!term.lookingAt()) {
            throw expected("groups:'Name' or species:'Name > 25'");
        }
        BitSet visits = term.group(1).equals("groups") ? group(term.group(3).strip()) : species(term.group(3));
        position = term.end();
        return visits;
    }

    private BitSet group(String name) {
        BitSet visits = groups.get(name);
        if (visits == null) {
            throw new UnsuitableDataException(
                    "The formula of '%s' uses the species group '%s', which is not defined.".formatted(unit, name));
        }
        return (BitSet) visits.clone();
    }

    private BitSet species(String condition) {
        Matcher comparison = COMPARISON.matcher(condition);
        if (!comparison.matches()) {
            throw expected("a name, one of > >= < <= == and a number");
        }
        String taxon = comparison.group(1).strip();
        namedTaxa.add(taxon);
        String operator = operator(comparison);
        double bound = Double.parseDouble(bound(comparison));
        return covers.visitsWhere(taxon, cover -> switch (operator) {
            case ">" -> cover > bound;
            case ">=" -> cover >= bound;
            case "<" -> cover < bound;
            case "<=" -> cover <= bound;
            default -> cover == bound;
        });
    }

    private boolean take(char symbol) {
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
        boolean found = position < text.length() && text.charAt(position) == symbol;
        position += found ? 1 : 0;
        return found;
    }

    private UnsuitableDataException expected(String what) {
        return new UnsuitableDataException(
                "The formula of '%s' needs %s at character %d.".formatted(unit, what, position + 1));
    }
}
