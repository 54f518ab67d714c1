package org.quadrat.submission.check;

import static java.util.stream.Collectors.joining;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quadrat.archive.cover.CoverTypes;
import org.quadrat.catalog.Term;
import org.quadrat.catalog.Terms;
import org.quadrat.submission.finding.Problem;

/** Which cover types and ground elements each table takes. */
final class CoverKinds implements Rule {
    private static final String TYPE = "cover_type";

    private final Terms elements;

    CoverKinds(Terms elements) {
        this.elements = elements;
    }

    @Override
    public void check(CheckedRow row) {
        if (row.table().takesAbsoluteCoverOnly()) {
            checkStructure(row);
        }
        switch (row.table()) {
            case ABIOTIC_TOP_COVER -> {
                if (isOfKind(row.text("abiotic_element"), "ground")) {
                    row.report(
                            Problem.NOT_ABIOTIC,
                            "abiotic_element",
                            "This element belongs in ground cover. Use one of: " + elementsOtherThan("ground") + ".");
                }
            }
            case GROUND_COVER -> {
                if (isOfKind(row.text("ground_element"), "abiotic")) {
                    row.report(
                            Problem.ABIOTIC_ONLY_ELEMENT,
                            "ground_element",
                            "Ground cover is usually split more finely: " + elementsOtherThan("abiotic") + ".");
                }
            }
            case WHOLE_TUSSOCK_COVER -> {
                if (Objects.toString(row.text(TYPE), "").contains("foliar")) {
                    row.report(
                            Problem.FOLIAR_TUSSOCK_COVER,
                            TYPE,
                            "Whole tussocks are properly measured as canopy cover. Check the cover type.");
                }
            }
            default -> {}
        }
    }

    private static void checkStructure(CheckedRow row) {
        if (CoverTypes.isTop(row.text(TYPE))) {
            row.report(
                    Problem.TOP_COVER_TYPE,
                    TYPE,
                    "Structure spans every layer, so it takes an absolute cover type, not a top one.");
        }
        if (row.table().holdsTaxa() && row.number("cover_percent") != null && row.text(TYPE) == null) {
            row.report(
                    Problem.COVER_WITHOUT_TYPE,
                    TYPE,
                    "Give the cover type, so that the cover can be compared with others.");
        }
    }

    private boolean isOfKind(@Nullable String element, String kind) {
        return element != null
                && elements.find(element)
                        .filter(term -> kind.equals(term.kind()))
                        .isPresent();
    }

    private String elementsOtherThan(String kind) {
        return elements.all().stream()
                .filter(term -> !kind.equals(term.kind()))
                .map(Term::term)
                .collect(joining(", "));
    }
}
