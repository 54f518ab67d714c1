package org.quadrat.archive.matrix;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.quadrat.archive.selection.Parameters;
import org.quadrat.catalog.CoverScale;
import org.quadrat.catalog.CoverScales;
import org.quadrat.catalog.Term;
import org.quadrat.catalog.Vocabularies;
import org.quadrat.catalog.Vocabulary;
import org.quadrat.refusal.InvalidInput;

/** Reads the options of a matrix from query parameters, and ignores any others. */
@ApplicationScoped
public class MatrixParameters {
    private static final BigDecimal FULL_COVER = BigDecimal.valueOf(100);

    private final Vocabularies vocabularies;
    private final CoverScales scales;

    MatrixParameters(Vocabularies vocabularies, CoverScales scales) {
        this.vocabularies = vocabularies;
        this.scales = scales;
    }

    public MatrixOptions parse(Parameters given) {
        MatrixOptions usual = MatrixOptions.DEFAULT;
        return new MatrixOptions(
                given.one("rank").map(MatrixParameters::rank).orElse(usual.rank()),
                given.one("dead").map(MatrixParameters::dead).orElse(usual.dead()),
                given.decimal("trace").map(MatrixParameters::trace).orElse(usual.trace()),
                given.one("cover_type").map(this::coverType).orElse(null),
                given.one("value").map(this::value).orElse(usual.value()));
    }

    public MatrixForm form(MatrixOptions chosen) {
        return new MatrixForm(
                chosen,
                coverTypes(),
                Stream.concat(values().stream(), Stream.of(chosen.value().parameter()))
                        .distinct()
                        .toList());
    }

    private static MatrixRank rank(String given) {
        return oneOf("rank", given, List.of(MatrixRank.values()), MatrixRank::parameter);
    }

    private static DeadPlants dead(String given) {
        return switch (given.toLowerCase(Locale.ROOT)) {
            case "true", "included" -> DeadPlants.INCLUDE;
            case "false", "excluded" -> DeadPlants.EXCLUDE;
            default -> oneOf("dead", given, List.of(DeadPlants.values()), DeadPlants::parameter);
        };
    }

    private static BigDecimal trace(BigDecimal given) {
        if (given.signum() < 0 || given.compareTo(FULL_COVER) > 0) {
            throw Parameters.refusal("trace", given.toPlainString(), "Give a percent from 0 to 100, such as 0.1.");
        }
        return given.stripTrailingZeros();
    }

    private String coverType(String given) {
        return vocabularies
                .terms(Vocabulary.COVER_TYPE)
                .find(given)
                .orElseThrow(() -> notAmong("cover_type", given, coverTypes()))
                .term();
    }

    private CellValue value(String given) {
        return Stream.of(CellValue.COVER, CellValue.PRESENCE)
                .filter(value -> value.parameter().equalsIgnoreCase(given))
                .findFirst()
                .or(() -> scales.find(given)
                        .map(scale -> new CellValue.Classes(
                                scale.name().equalsIgnoreCase(given) ? scale.name() : given, new CoverClasses(scale))))
                .orElseThrow(() -> notAmong("value", given, values()));
    }

    private List<String> coverTypes() {
        return vocabularies.terms(Vocabulary.COVER_TYPE).all().stream()
                .map(Term::term)
                .toList();
    }

    private List<String> values() {
        return Stream.concat(
                        Stream.of(CellValue.COVER.parameter(), CellValue.PRESENCE.parameter()),
                        scales.all().stream().map(CoverScale::name))
                .toList();
    }

    private static <T> T oneOf(String name, String given, List<T> choices, Function<T, String> written) {
        return choices.stream()
                .filter(choice -> written.apply(choice).equalsIgnoreCase(given))
                .findFirst()
                .orElseThrow(() ->
                        notAmong(name, given, choices.stream().map(written).toList()));
    }

    private static InvalidInput notAmong(String name, String given, List<String> allowed) {
        return Parameters.refusal(name, given, "Give one of " + String.join(", ", allowed) + ".");
    }
}
