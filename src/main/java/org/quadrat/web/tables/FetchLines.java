package org.quadrat.web.tables;

import static java.util.stream.Collectors.joining;

import java.net.URI;
import java.util.List;
import org.quadrat.archive.query.QueryColumn;
import org.quadrat.archive.query.TableView;
import org.quadrat.catalog.FieldType;

/** Lines of R and Python that fetch a view's rows. They read codes as text, so that {@code 007} and {@code NA} survive. */
public record FetchLines(String r, String python) {
    static FetchLines of(TableView view, URI portal) {
        String name = view.query().name();
        String url = portal.resolve("/") + view.address().link("tables/" + name + ".csv");
        List<String> codes = view.columns().stream()
                .filter(column -> column.field().type() == FieldType.CODE)
                .map(QueryColumn::name)
                .toList();
        return new FetchLines(
                """
                %s <- read.csv(
                  "%s",
                  %sna.strings = "", encoding = "UTF-8")""".formatted(name, url, list(codes, "%s = \"character\"", "colClasses = c(", "),\n  ")),
                """
                import pandas as pd
                %s = pd.read_csv(
                    "%s",
                    %skeep_default_na=False, na_values=[""])""".formatted(name, url, list(codes, "\"%s\": str", "dtype={", "},\n    ")));
    }

    private static String list(List<String> columns, String item, String opening, String closing) {
        return columns.isEmpty() ? "" : columns.stream().map(item::formatted).collect(joining(", ", opening, closing));
    }
}
