package org.quadrat.tabular.value;

/** What a cell turned out to hold. A reason is a sentence for the person who wrote the cell. */
public sealed interface Parsed<T> {
    record Value<T>(T value) implements Parsed<T> {}

    /** The cell has more than one reading. */
    record Ambiguous<T>(String reason) implements Parsed<T> {}

    /** The cell has no reading. */
    record Invalid<T>(String reason) implements Parsed<T> {}
}
