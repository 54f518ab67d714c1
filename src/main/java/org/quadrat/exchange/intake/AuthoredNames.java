package org.quadrat.exchange.intake;

import org.quadrat.taxonomy.Checklist;
import org.quadrat.text.Ascii;

/** Joins a name to the author that another system keeps apart, since the author may make it another plant. */
public record AuthoredNames(Checklist checklist) {
    /** The author is left off only where it is already there, or is the very one that the checklist lists. */
    public String of(String name, String author) {
        boolean listed = checklist
                .named(name)
                .filter(taxon -> Ascii.of(taxon.authorship()).equals(Ascii.of(author)))
                .isPresent();
        return listed ? name : withWords(name, author);
    }

    /** Adds the words at the end, unless the name has them. */
    public static String withWords(String name, String words) {
        return words.isEmpty() || name.isEmpty() || hasWords(name, words) ? name : name + " " + words;
    }

    public static boolean hasWords(String name, String words) {
        return (" " + name + " ").contains(" " + words + " ");
    }
}
