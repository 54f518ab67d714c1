package org.quadrat.explore;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.quadrat.catalog.Table;
import org.quadrat.explore.RandomSelections.Drawn;
import org.quadrat.testing.Download;
import org.quadrat.testing.SourceFiles;
import org.quadrat.testing.TestArchive;

/** Random selections give the same visits everywhere as a plain filter over the source files does. */
@QuarkusTest
class SelectionPropertyTest {
    private static final long SEED = 20_240_720;
    private static final int SELECTIONS = 16;

    private static List<Drawn> drawn;

    @BeforeEach
    void draw() {
        TestArchive.withSampleProjects();
        if (drawn == null) {
            drawn = IntStream.range(0, SELECTIONS)
                    .mapToObj(new RandomSelections(SEED)::draw)
                    .toList();
        }
    }

    @Test
    void theDrawsNarrowTheArchiveWithoutEmptyingIt() {
        int all = SourceFiles.sample().of(Table.SITE_VISIT).size();
        assertThat(drawn)
                .filteredOn(it -> !it.visits().isEmpty() && it.visits().size() < all)
                .hasSizeGreaterThan(SELECTIONS / 2);
    }

    @Test
    void theMapShowsTheirSites() {
        for (Drawn selection : drawn) {
            var map = Download.of("/map/sites.json?limit=5000&" + selection.query())
                    .json();
            Set<String> sites = selection.values("site_code");
            assertThat(new HashSet<>(map.<String>getList("listed.code")))
                    .as(selection.query())
                    .isEqualTo(sites);
            assertThat(map.<Integer>getList("marks.count").stream()
                            .mapToInt(count -> count)
                            .sum())
                    .isEqualTo(sites.size());
        }
    }

    @Test
    void eachTableHoldsAllTheirRowsAndNoOthers() {
        for (Drawn selection : drawn) {
            Set<String> visits = selection.values("site_visit_code");
            for (Table table : Table.akveg()) {
                String column = table.codeField();
                Set<String> wanted = table.isObservation() ? visits : selection.values(column);
                String address = "/tables/%s.csv?columns=%s&%s".formatted(table.tableName(), column, selection.query());
                List<String> expected = SourceFiles.sample().of(table).stream()
                        .map(row -> row.get(column))
                        .filter(wanted::contains)
                        .sorted()
                        .toList();
                assertThat(Download.of(address).column(column)).as(address).isEqualTo(expected);
            }
        }
    }
}
