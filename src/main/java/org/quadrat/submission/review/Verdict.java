package org.quadrat.submission.review;

import java.util.ArrayList;
import java.util.List;
import org.quadrat.catalog.Counts;
import org.quadrat.submission.finding.Finding;

/**
 * What came of trying to send or publish.
 *
 * @param errors those that stand in the way, as far as they are kept
 * @param openNames the original names that stand in the way
 */
public record Verdict(List<Finding> errors, List<String> openNames) {
    public boolean isBlocked() {
        return !errors.isEmpty() || !openNames.isEmpty();
    }

    public String reason() {
        List<String> reasons = new ArrayList<>();
        if (!errors.isEmpty()) {
            reasons.add(Counts.of(errors.size(), "error") + " to fix");
        }
        if (!openNames.isEmpty()) {
            reasons.add(Counts.of(openNames.size(), "name") + " to adjudicate");
        }
        return "The submission has " + String.join(" and ", reasons) + ".";
    }
}
