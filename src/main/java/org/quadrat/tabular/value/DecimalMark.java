package org.quadrat.tabular.value;

/** The character that separates a number's whole part from its fraction. */
public enum DecimalMark {
    POINT,
    COMMA
}
