package org.quadrat.submission.recipe;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.quadrat.archive.place.ArchiveRegion;
import org.quadrat.catalog.CoverScale;
import org.quadrat.catalog.Terms;
import org.quadrat.catalog.Vocabulary;

/**
 * What the archive knows that helps to read a crew's files.
 *
 * @param categoryOf the category, such as moss, of a name or code that the checklist settles by itself
 */
public record Knowledge(
        Function<String, Optional<String>> categoryOf,
        Function<Vocabulary, Terms> terms,
        List<CoverScale> scales,
        ArchiveRegion region) {
    private static final int LONGEST_NAME = 120;

    private static final Pattern BINOMIAL = Pattern.compile("\\p{Lu}\\p{Ll}{2,}[ ._](?:[x×] ?)?(?:spp?\\b|cf\\b|"
            + "[\\p{Ll}-]{2,}(?:[aeio]|[iuoean]s|um|[aeiy]x|[eo]r|on)\\b).*");

    public boolean lists(String name) {
        return name.length() <= LONGEST_NAME && categoryOf.apply(name).isPresent();
    }

    /** Whether the checklist has it, or it is written as a Latin binomial is. R puts dots in place of spaces. */
    public boolean isPlant(String text) {
        if (text.length() > LONGEST_NAME
                || text.chars().filter(Character::isLetter).count() < 3) {
            return false;
        }
        return BINOMIAL.matcher(text).matches()
                || lists(text)
                || lists(text.replace('_', ' ').replace('.', ' '));
    }
}
