package org.quadrat.submission.recheck;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.quadrat.catalog.Table;
import org.quadrat.submission.store.StoredSheet;
import org.quadrat.tabular.value.Cells;

/**
 * What is kept of one submission, or of what the operator imported into one project.
 *
 * @param submission null for an import, which has no sheets or files
 * @param siteOfVisit once it is published, only of the visits that are still in the archive
 * @param sites likewise
 */
record KeptDataset(
        @Nullable UUID submission,
        boolean published,
        Map<String, String> siteOfVisit,
        Set<String> sites,
        List<StoredSheet> sheets,
        List<FileReadAgain> files) {
    /** The site that a draft's row is about, if it is one of these. */
    Optional<String> siteOf(Table table, List<String> cells) {
        if (table.has("site_code")) {
            return Optional.of(Cells.trim(cells.get(table.indexOf("site_code"))))
                    .filter(sites::contains);
        }
        return table.has("site_visit_code")
                ? Optional.ofNullable(siteOfVisit.get(Cells.trim(cells.get(table.indexOf("site_visit_code")))))
                : Optional.empty();
    }

    List<FileReadAgain> translatedFiles() {
        return files.stream()
                .filter(file -> file.upload().foreignFormat() != null)
                .toList();
    }
}
