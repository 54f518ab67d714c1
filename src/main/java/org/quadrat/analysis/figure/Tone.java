package org.quadrat.analysis.figure;

/** The colours of figures. The hues are those of Okabe and Ito, which colour-blind readers can tell apart. */
public enum Tone {
    INK("#1f2823"),
    GREY("#7d857f"),
    GRID("#e4e2d8"),
    PAPER("#fff"),
    BLUE("#0072b2"),
    VERMILION("#d55e00"),
    GREEN("#009e73"),
    PURPLE("#cc79a7"),
    ORANGE("#e69f00"),
    SKY("#56b4e9");

    private final String onWhite;

    Tone(String onWhite) {
        this.onWhite = onWhite;
    }

    String onWhite() {
        return onWhite;
    }
}
