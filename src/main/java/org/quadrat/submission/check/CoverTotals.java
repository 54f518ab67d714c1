package org.quadrat.submission.check;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quadrat.archive.cover.CoverTypes;
import org.quadrat.catalog.Table;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.finding.Findings;
import org.quadrat.submission.finding.Place;
import org.quadrat.submission.finding.Problem;

/** What a visit's cover may add up to. */
final class CoverTotals implements Rule {
    /** 100%, give or take rounding. */
    static final BigDecimal MOST = new BigDecimal("100.5");

    private static final BigDecimal LEAST = new BigDecimal("99.5");

    private record Group(String visit, @Nullable String coverType) {}

    private record Total(Place firstRow, BigDecimal percent) {}

    private final boolean legacy;
    private final Findings findings;
    private final Map<Group, Total> totals = new LinkedHashMap<>();

    CoverTotals(boolean legacy, Findings findings) {
        this.legacy = legacy;
        this.findings = findings;
    }

    @Override
    public void check(CheckedRow row) {
        if (row.table() == Table.ABIOTIC_TOP_COVER || row.table() == Table.GROUND_COVER) {
            add(row, null);
        } else if (row.table() == Table.VEGETATION_COVER && CoverTypes.isTop(row.text("cover_type"))) {
            add(row, row.text("cover_type"));
        }
    }

    private void add(CheckedRow row, @Nullable String coverType) {
        String visit = row.text("site_visit_code");
        BigDecimal percent = row.number("cover_percent");
        if (visit != null && percent != null && percent.signum() >= 0) {
            totals.merge(
                    new Group(visit, coverType),
                    new Total(row.place(), percent),
                    (sum, more) -> new Total(sum.firstRow(), sum.percent().add(more.percent())));
        }
    }

    @Override
    public void finish(Table table) {
        Problem problem = switch (table) {
            case GROUND_COVER -> Problem.GROUND_NOT_100;
            case ABIOTIC_TOP_COVER -> Problem.ABIOTIC_OVER_100;
            default -> Problem.TOP_COVER_OVER_100;
        };
        boolean exact = table == Table.GROUND_COVER;
        totals.forEach((group, total) -> {
            if (total.percent().compareTo(MOST) > 0 || (exact && total.percent().compareTo(LEAST) < 0)) {
                String sum = total.percent().stripTrailingZeros().toPlainString();
                Finding finding = Finding.of(
                                problem,
                                total.firstRow(),
                                "The rows of visit %s add up to %s%%. Correct them so that they make %s100%%."
                                        .formatted(group.visit(), sum, exact ? "" : "at most "))
                        .inCell("cover_percent", sum);
                findings.add(legacy ? finding.asWarning() : finding);
            }
        });
        totals.clear();
    }
}
