package org.quadrat.web.submission;

import java.util.List;
import org.quadrat.catalog.Term;

/** One entry of a drop-down list. */
public record Option(String value, String label) {
    static Option of(String value) {
        return new Option(value, value);
    }

    static List<Option> ofTerms(List<Term> terms) {
        return terms.stream()
                .map(term -> new Option(
                        term.written(),
                        term.written().equals(term.term()) ? term.term() : term.written() + ": " + term.term()))
                .toList();
    }
}
