package org.quadrat.submission.recipe;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.quadrat.submission.reading.Layout;

/**
 * One sheet's part of a recipe.
 *
 * @param headings those of the sheet for which the layout was made. Another file's columns are matched to them
 */
public record SheetRecipe(String name, List<String> headings, Layout layout) {
    /** Next year's file may gain or lose a column or two, and is still the same form. */
    private static final double SHARED_HEADINGS = 0.75;

    /** Whether the layout can be used as it stands. With no headings to compare, the name decides. */
    public boolean isMadeFor(String sheetName, List<String> given) {
        return name.equals(sheetName) && (headings.isEmpty() || headings.equals(given));
    }

    /** A cross table's headings change with its plots or species, so only its other columns are compared. */
    public boolean fits(List<String> given) {
        List<String> own = layout.crossTable() == null
                ? headings
                : layout.columns().keySet().stream().map(this::heading).toList();
        Set<String> theirs = given.stream().map(SheetRecipe::fold).collect(Collectors.toSet());
        long shared =
                own.stream().map(SheetRecipe::fold).filter(theirs::contains).count();
        // Without its plot, date or cover it is another form, however many other headings it shares.
        boolean whole = layout.columns().entrySet().stream()
                .filter(column ->
                        !column.getValue().isEmpty() && !column.getValue().startsWith("own_"))
                .allMatch(column -> theirs.contains(fold(heading(column.getKey()))));
        return whole
                && shared > 0
                && shared
                        >= SHARED_HEADINGS
                                * (layout.crossTable() == null ? Math.max(own.size(), theirs.size()) : own.size());
    }

    /** The targets of another sheet's columns, for those that have one of these headings. */
    public Map<Integer, String> columnsOf(List<String> given) {
        Map<String, Deque<String>> known = new HashMap<>();
        layout.columns()
                .forEach((column, targets) -> known.computeIfAbsent(fold(heading(column)), first -> new ArrayDeque<>())
                        .add(targets));
        Map<Integer, String> columns = new TreeMap<>();
        for (int column = 0; column < given.size(); column++) {
            Deque<String> targets = known.get(fold(given.get(column)));
            if (targets != null && !targets.isEmpty()) {
                columns.put(column, targets.remove());
            }
        }
        return columns;
    }

    private String heading(int column) {
        return column >= 0 && column < headings.size() ? headings.get(column) : "";
    }

    private static String fold(String heading) {
        return StringUtils.deleteWhitespace(heading).toLowerCase(Locale.ROOT);
    }
}
