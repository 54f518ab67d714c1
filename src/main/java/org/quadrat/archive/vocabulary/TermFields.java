package org.quadrat.archive.vocabulary;

import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.quadrat.catalog.Counts;
import org.quadrat.catalog.PlotDimensions;
import org.quadrat.catalog.Term;
import org.quadrat.catalog.Vocabulary;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.taxonomy.parser.Spelling;

/**
 * A term as a reviewer typed it.
 *
 * @param code for lists with text keys; blank to have one made
 * @param kind for ground elements: abiotic, ground or both
 */
public record TermFields(String term, String code, String definition, String kind) {
    public static final TermFields BLANK = new TermFields("", "", "", "both");

    private static final int LONGEST_TERM = 120;
    private static final int LONGEST_DEFINITION = 1000;

    public TermFields {
        term = Spelling.tidy(term);
        code = Spelling.tidy(code);
        definition = Spelling.tidy(definition);
    }

    public static TermFields of(Term term) {
        return new TermFields(
                term.term(), term.key(), Objects.toString(term.definition(), ""), Objects.toString(term.kind(), ""));
    }

    /** These fields, with a plot's dimensions in their standard form, unless they break a rule of the list. */
    TermFields checked(CuratedList list) {
        checkSpelling(term);
        require(
                definition.length() <= LONGEST_DEFINITION,
                "Shorten the definition to " + Counts.of(LONGEST_DEFINITION, "character") + ".");
        require(
                code.length() <= Vocabulary.CODE_LENGTH,
                "Shorten the code to " + Counts.of(Vocabulary.CODE_LENGTH, "character") + ".");
        require(
                !list.hasKinds() || Set.of("abiotic", "ground", "both").contains(kind),
                "Say whether the element is abiotic, ground or both.");
        return list.vocabulary() == Vocabulary.PLOT_DIMENSIONS
                ? new TermFields(PlotDimensions.canonical(term).orElse(term), code, definition, kind)
                : this;
    }

    static void checkSpelling(String written) {
        require(
                !written.isEmpty() && written.length() <= LONGEST_TERM,
                "Give a term of 1 to " + LONGEST_TERM + " characters.");
        require(
                !Set.of("na", "null", "-999").contains(written.toLowerCase(Locale.ROOT)),
                "“" + written + "” means a missing value, and so cannot be a term.");
    }

    static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new InvalidInput(otherwise);
        }
    }
}
