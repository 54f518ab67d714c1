package org.quadrat.taxonomy.edition;

/**
 * One thing that an edition does to one name.
 *
 * @param detail the change in words, such as the accepted name before and after
 * @param records the rows of vegetation cover, tree structure and shrub structure that it touches
 */
public record NameChange(Kind kind, String name, String detail, long records) {
    public enum Kind {
        ADDED,
        REMOVED,
        /** Dropped by the edition, but in use, and so kept and flagged. */
        KEPT,
        /** Its accepted name is another. */
        MOVED,
        /** Its code is another. Records follow the name. */
        RECODED,
        /** Its author, status or traits are other. */
        REVISED
    }
}
