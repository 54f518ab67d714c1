package org.quadrat.taxonomy;

import org.jspecify.annotations.Nullable;

/**
 * What the checklist says of an accepted taxon, and so of all its names.
 *
 * @param link as the checklist gives it, which may be an HTML anchor: never write it into a page unescaped
 */
public record TaxonAttributes(
        String family,
        String level,
        String category,
        String habit,
        @Nullable String source,
        @Nullable String link,
        @Nullable Boolean isNative,
        @Nullable Boolean isNonNative) {

    /** Whether this is a label such as Forb or Crustose Lichen, not a Latin name. */
    public boolean isLifeForm() {
        return level.equals("unknown") || level.equals("functional group");
    }

    /** The genus of an accepted name with these traits: its first word, or all of a life form's name. */
    public String genusOf(String acceptedName) {
        int space = acceptedName.indexOf(' ');
        return isLifeForm() || space < 0 ? acceptedName : acceptedName.substring(0, space);
    }
}
