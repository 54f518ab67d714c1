package org.quadrat.web.submission;

import java.util.List;
import org.quadrat.catalog.Term;

/** One entry of a drop-down list. */
public record DropDownEntry(String value, String label) {
    static DropDownEntry of(String value) {
        return new DropDownEntry(value, value);
    }

    static List<DropDownEntry> ofTerms(List<Term> terms) {
        return terms.stream()
                .map(term -> new DropDownEntry(
                        term.written(),
                        term.written().equals(term.term()) ? term.term() : term.written() + ": " + term.term()))
                .toList();
    }
}
