package org.quadrat.api.read;

import jakarta.enterprise.context.RequestScoped;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quadrat.access.CurrentViewer;
import org.quadrat.archive.project.Project;
import org.quadrat.archive.selection.Parameters;
import org.quadrat.archive.selection.SelectionSize;
import org.quadrat.archive.selection.Selections;
import org.quadrat.archive.version.ConsistentRead;
import org.quadrat.catalog.Table;
import org.quadrat.refusal.NoSuchRecord;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.Checklists;
import org.quadrat.taxonomy.Taxon;

/** One record with what belongs to it. */
@RequestScoped
class RecordDocuments {
    private final JsonRows rows;
    private final Selections selections;
    private final Checklists checklists;
    private final ConsistentRead consistentRead;
    private final CurrentViewer current;

    RecordDocuments(
            JsonRows rows,
            Selections selections,
            Checklists checklists,
            ConsistentRead consistentRead,
            CurrentViewer current) {
        this.rows = rows;
        this.selections = selections;
        this.checklists = checklists;
        this.consistentRead = consistentRead;
        this.current = current;
    }

    Map<String, @Nullable Object> of(RecordType type, String code) {
        Map<String, @Nullable Object> document = new LinkedHashMap<>();
        consistentRead.runAs(current.get(), () -> fill(document, type, code));
        return document;
    }

    private void fill(Map<String, @Nullable Object> document, RecordType type, String given) {
        String code = type == RecordType.TAXA
                ? checklists
                        .current()
                        .withPresentOrFormerCode(given)
                        .map(Taxon::code)
                        .orElse(given)
                : given;
        document.putAll(rows.having(type.table(), type.key(), code).stream()
                .findFirst()
                .orElseThrow(() -> new NoSuchRecord(type.singular())));
        switch (type) {
            case PROJECTS -> {
                document.put("invented", Project.withCode(code).invented);
                document.put("size", size("project", code));
                addChildren(document, Table.PROJECT, code);
            }
            case SITES -> {
                document.put("visits", rows.having("site_visit", "site_code", code));
                addChildren(document, Table.SITE, code);
            }
            case VISITS -> addChildren(document, Table.SITE_VISIT, code);
            case TAXA -> {
                Checklist checklist = checklists.current();
                document.put(
                        "synonyms",
                        checklist.synonyms(checklist.withCode(code).orElseThrow()).stream()
                                .map(Taxon::name)
                                .toList());
                document.put("size", size("taxon", code));
            }
            case ORGANIZATIONS -> document.put("size", size("organization", code));
        }
    }

    private void addChildren(Map<String, @Nullable Object> document, Table level, String code) {
        level.children()
                .forEach(table ->
                        document.put(table.tableName(), rows.having(table.tableName(), table.codeField(), code)));
    }

    private SelectionSize size(String parameter, String code) {
        return selections.count(selections.parse(Parameters.of(parameter, code)));
    }
}
