package org.quadrat.web.submission;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.quadrat.catalog.CoverScale;
import org.quadrat.catalog.Table;
import org.quadrat.refusal.Choices;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.submission.reading.CrossTable;
import org.quadrat.submission.reading.Layout;
import org.quadrat.submission.upload.LayoutChoices;
import org.quadrat.tabular.Dialect;
import org.quadrat.web.page.PostedForm;

/** The layout that a posted {@link LayoutForm} asks for. */
final class PostedLayout {
    private PostedLayout() {}

    /** Columns that the form did not show stay as they were. */
    static Layout read(PostedForm form, Layout before) {
        Map<Integer, String> columns = new TreeMap<>(before.columns());
        for (String index : form.suffixesOf("column.")) {
            String choice = form.text("column." + index);
            columns.compute(
                    Integer.valueOf(index.matches("\\d{1,5}") ? index : "-1"),
                    (it, old) -> choice.isEmpty() ? null : choice.equals(LayoutForm.IGNORE) ? Layout.IGNORED : choice);
        }
        CrossTable.Orientation orientation =
                Choices.optional("orientation", form.text("orientation"), CrossTable.Orientation.class);
        return new Layout(
                LayoutChoices.encoding(form.text("encoding")),
                Dialect.SEPARATORS.stream()
                        .filter(it -> String.valueOf((int) it).equals(form.text("separator")))
                        .findFirst()
                        .orElse(null),
                (int) Math.min(form.number("header_row"), Integer.MAX_VALUE),
                Choices.optional("table", form.text("table"), Table.class),
                form.has("skipped"),
                columns,
                filled(form, "fixed."),
                orientation == null
                        ? null
                        : new CrossTable(
                                orientation, Choices.optional("zero", form.text("zero"), CrossTable.Zero.class)),
                LayoutChoices.conventions(
                        form.text("decimal_mark"),
                        form.text("date_order"),
                        filled(form, "unit."),
                        form.text("datum").strip(),
                        scaleOf(form),
                        form.text("below_one").strip()));
    }

    private static String scaleOf(PostedForm form) {
        try {
            return form.text("cover_scale").equals(LayoutForm.CUSTOM)
                    ? CoverScale.parse(LayoutForm.CUSTOM, form.text("classes")).classes()
                    : form.text("cover_scale");
        } catch (IllegalArgumentException unreadable) {
            throw new InvalidInput(String.valueOf(unreadable.getMessage()));
        }
    }

    private static Map<String, String> filled(PostedForm form, String prefix) {
        return form.suffixesOf(prefix).stream()
                .filter(name -> !form.text(prefix + name).isBlank())
                .collect(Collectors.toMap(name -> name, name -> form.text(prefix + name)));
    }
}
