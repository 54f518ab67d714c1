package org.quadrat.exchange.turboveg;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;
import org.quadrat.archive.matrix.VisitFacts;
import org.quadrat.archive.query.TableQuery;
import org.quadrat.archive.query.TableRows;
import org.quadrat.archive.query.TableView;
import org.quadrat.archive.selection.Selection;
import org.quadrat.catalog.Table;

/** The terrain and remarks of the selected plots, as Turboveg's header has them. */
final class HeaderDetails {
    private static final int LONGEST_REMARK = 56;

    private final Map<String, Map<String, String>> ofSites = new HashMap<>();
    private final Map<String, String> remarks = new HashMap<>();

    HeaderDetails(TableRows rows, Selection selection) {
        rows.forEach(TableView.of(TableQuery.ofFields(Table.SITE_DETAIL), selection), site -> {
            Map<String, String> terrain = new HashMap<>();
            TurbovegLayout.TERRAIN.forEach((name, field) -> {
                if (site.get(Table.SITE_DETAIL.indexOf(field)) instanceof BigDecimal number) {
                    String whole = number.setScale(0, RoundingMode.HALF_UP).toPlainString();
                    // In Turboveg 0 stands for a missing value.
                    terrain.put(name, field.equals("aspect_deg") && whole.equals("0") ? "360" : whole);
                }
            });
            ofSites.put(String.valueOf(site.get(0)), terrain);
        });
        rows.forEach(
                TableView.of(TableQuery.ofFields(Table.VISIT_DETAIL), selection),
                visit -> remarks.put(
                        String.valueOf(visit.get(0)),
                        StringUtils.abbreviate(
                                StringUtils.normalizeSpace(
                                        Objects.toString(visit.get(Table.VISIT_DETAIL.indexOf("remarks")), "")),
                                LONGEST_REMARK)));
    }

    void addTo(Map<String, Object> header, VisitFacts visit) {
        header.putAll(ofSites.getOrDefault(visit.text("site_code"), Map.of()));
        header.put("REMARKS", remarks.getOrDefault(visit.code(), ""));
    }
}
