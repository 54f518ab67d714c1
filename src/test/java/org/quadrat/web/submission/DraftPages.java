package org.quadrat.web.submission;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.quadrat.testing.Scripted.by;

import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;
import org.quadrat.catalog.Table;
import org.quadrat.testing.InventedPlots;
import org.quadrat.testing.OwnerSql;
import org.quadrat.testing.Scripted;

/** One draft's pages, filled in and sent as a browser with no scripts would. */
record DraftPages(String id, String account) {
    static DraftPages empty() {
        String address = by("contributor")
                .formParam("title", "Invented draft")
                .post("/submissions")
                .header("Location");
        return new DraftPages(address.substring(address.lastIndexOf('/') + 1), "contributor");
    }

    static DraftPages of(InventedPlots plots) {
        return new DraftPages(Scripted.upload("contributor", plots, ""), "contributor");
    }

    DraftPages as(String other) {
        return new DraftPages(id, other);
    }

    DraftPages upload(String name, String content) {
        by(account)
                .multiPart("file", name, content.getBytes(StandardCharsets.UTF_8))
                .post("/submissions/" + id + "/files")
                .then()
                .statusCode(303);
        return this;
    }

    Document page(String path) {
        Response answer;
        do {
            answer = by(account).get(path.startsWith("/submissions") ? path : "/submissions/" + id + path);
        } while (answer.header("Refresh") != null);
        assertThat(answer.statusCode()).as(answer.asString()).isEqualTo(200);
        return Jsoup.parse(answer.asString());
    }

    Document lastSheet() {
        return page(page("/files").select("a[href*=/sheets/]").last().attr("href"));
    }

    /** Presses the first button with this text, after changing the given controls of its form. */
    Response press(Element within, String button, String... changes) {
        Element pressed = within.selectFirst("button:contains(" + button + ")");
        FormElement form = (FormElement) pressed.closest("form");
        Map<String, String> values = new LinkedHashMap<>();
        form.formData().forEach(pair -> values.put(pair.key(), pair.value()));
        form.select("button").forEach(other -> values.remove(other.attr("name")));
        if (pressed.hasAttr("name")) {
            values.put(pressed.attr("name"), pressed.attr("value"));
        }
        for (int i = 0; i < changes.length; i += 2) {
            values.put(changes[i], changes[i + 1]);
        }
        RequestSpecification request = by(account).formParams(values);
        return request.post(pressed.hasAttr("formaction") ? pressed.attr("formaction") : form.attr("action"));
    }

    void accept(Element within, String button, String... changes) {
        Response answer = press(within, button, changes);
        assertThat(answer.statusCode())
                .as(Jsoup.parse(answer.asString()).text())
                .isEqualTo(303);
    }

    List<String> errors() {
        return by(account).get("/api/v1/submissions/" + id).path("findings.findAll { it.severity == 'error' }.code");
    }

    /** The verbatim cells of some fields, in each row of a table. */
    List<String> cells(Table table, String... fields) {
        errors();
        String columns = Stream.of(fields)
                .map(field -> "cells[" + (table.indexOf(field) + 1) + "]")
                .collect(joining(", "));
        return OwnerSql.rows(
                "SELECT " + columns + " FROM quadrat.draft_row JOIN quadrat.draft_sheet USING (sheet_id)"
                        + " WHERE submission_id = ?::uuid AND table_name = ? ORDER BY row_id",
                id,
                table.tableName());
    }

    void publish() {
        Scripted.send(account, id);
        by("reviewer")
                .post("/api/v1/submissions/" + id + "/publish")
                .then()
                .log()
                .ifValidationFails()
                .statusCode(200);
    }
}
