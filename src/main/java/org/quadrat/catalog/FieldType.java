package org.quadrat.catalog;

/** What a field's cells hold. */
public enum FieldType {
    /** An identifier. Always text, even when it looks like a number: {@code 007} is not {@code 7}. */
    CODE,
    TEXT,
    INTEGER,
    DECIMAL,
    LATITUDE,
    LONGITUDE,
    DATE,
    BOOLEAN,
    /** A term of a {@link Vocabulary}. */
    TERM,
    /** A name of the checklist. */
    TAXON;

    public boolean isNumeric() {
        return this == INTEGER || this == DECIMAL || isCoordinate();
    }

    public boolean isCoordinate() {
        return this == LATITUDE || this == LONGITUDE;
    }

    /** The most decimals that the archive keeps, unless a field says otherwise. */
    public int decimals() {
        return switch (this) {
            case LATITUDE, LONGITUDE -> 9;
            case DECIMAL -> 3;
            default -> 0;
        };
    }
}
