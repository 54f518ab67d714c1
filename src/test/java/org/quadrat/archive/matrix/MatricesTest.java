package org.quadrat.archive.matrix;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadrat.archive.selection.Parameters;
import org.quadrat.archive.selection.Selections;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.testing.SourceFiles;
import org.quadrat.testing.Tags;

@QuarkusTest
@Tag(Tags.QUICK)
class MatricesTest {
    @Inject
    Matrices matrices;

    @Inject
    MatrixParameters parameters;

    @Inject
    Selections selections;

    @BeforeEach
    void load() {
        AwkwardPlots.load();
    }

    @Test
    void everyVisitKeepsItsLivingTaxaTracesIncluded() {
        Map<String, Set<String>> found = new HashMap<>();
        matrices.forEachRow(
                selections.parse(SourceFiles.sample().projects()),
                MatrixOptions.DEFAULT,
                row -> row.cells()
                        .forEach(cell -> found.computeIfAbsent(row.visit().code(), visit -> new HashSet<>())
                                .add(cell.taxon().name())));

        assertThat(found).isEqualTo(SourceFiles.sample().presences());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | rank=taxon              | Betula nana 2, Betula nana ssp. exilis 6, Salix pulchra 20.1
            1 | rank=species            | Betula nana 8, Salix pulchra 20.1
            1 | rank=genus&dead=include | Betula 8, Salix 25.1
            1 | rank=family&trace=1     | Betulaceae 8, Salicaceae 21
            1 | dead=only               | Salix pulchra 5
            2 | value=cover             | Carex aquatilis 0.1, Salix pulchra 40
            2 | trace=0                 | Salix pulchra 40
            2 | value=presence          | Carex aquatilis 1, Salix pulchra 1
            2 | value=braun-blanquet    | Carex aquatilis r, Salix pulchra 3
            2 | cover_type=top foliar cover | Salix pulchra 30
            3 | rank=taxon              | Carex aquatilis 60, Salix arctica 3
            5 | rank=taxon              | ''
            """)
    void optionsShapeTheCells(int visit, String options, String cells) {
        List<MatrixRow> rows = new ArrayList<>();
        matrices.forEachRow(
                selections.parse(AwkwardPlots.SELECTION), parameters.parse(Parameters.parse(options)), rows::add);

        assertThat(rows.get(visit - 1).visit().code()).isEqualTo(AwkwardPlots.visit(visit));
        assertThat(rows.get(visit - 1).cells().stream()
                        .map(cell -> cell.taxon().name() + " " + cell.written())
                        .collect(joining(", ")))
                .isEqualTo(cells);
    }

    @Test
    void outlineTellsOfMixedCoverTypesAndEmptyVisits() {
        LoadedMatrix community = matrices.load(selections.parse(AwkwardPlots.SELECTION), MatrixOptions.DEFAULT);

        assertThat(community.outline().taxa().stream().map(MatrixTaxon::name))
                .isEqualTo(community.matrix().taxa());
        assertThat(community.outline().notices())
                .satisfiesExactly(
                        notice -> assertThat(notice)
                                .contains("absolute foliar cover (5 visits), top foliar cover (1 visit)"),
                        notice -> assertThat(notice).contains("Several cover types were recorded on 1 visit"),
                        notice -> assertThat(notice).contains("empty row for 1 visit"));
        assertThat(community.visits().get(0).text("plot_dimensions_m")).isEqualTo("1×1");
        assertThat(community.visits().get(0).latitude()).isEqualTo(66.1);
        assertThat(community.visits().get(0).number("ph")).isNaN();
    }

    @ParameterizedTest
    @ValueSource(strings = {"rank=order", "dead=maybe", "trace=-1", "trace=lots", "cover_type=basal", "value=scale"})
    void badOptionIsRefusedByName(String option) {
        assertThatThrownBy(() -> parameters.parse(Parameters.parse(option)))
                .isInstanceOf(InvalidInput.class)
                .hasMessageContainingAll(option.split("="));
    }

    @ParameterizedTest
    @CsvSource({
        "Daubenmire,0.1,1",
        "Daubenmire,5,1",
        "Daubenmire,6,2",
        "Daubenmire,96,6",
        "Daubenmire,130,6",
        "Braun-Blanquet,2,1",
        "Braun-Blanquet,10,2a",
        "Braun-Blanquet,15,2",
        "Braun-Blanquet,25,2b",
        "Braun-Blanquet,26,3",
        "Domin,10,4",
        "Domin,11,5",
        "Domin,33,6",
        "Domin,75,8",
        "Londo,46,5-",
        "Londo,16,2"
    })
    void coverFallsInTheRangeOfItsClass(String scale, BigDecimal cover, String expected) {
        CellValue.Classes value = (CellValue.Classes)
                parameters.parse(Parameters.of("value", scale)).value();

        assertThat(value.classes().of(cover).getValue()).isEqualTo(expected);
    }
}
