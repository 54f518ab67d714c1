package org.quadrat.archive.soil;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.quadrat.archive.facts.Fact;
import org.quadrat.archive.facts.Facts;

/** One layer of a soil pit, as recorded. */
public record Horizon(Facts facts) {
    /**
     * @param notation whatever parts of it were recorded
     * @param hex null where those parts do not make a colour
     */
    public record Colour(String notation, @Nullable String hex) {}

    /** Such as {@code Bgjj}, or the horizon's number where it has no letters. */
    public String designation() {
        String letters = facts
                .only("horizon_primary_code horizon_suffix_1 horizon_suffix_2"
                        + " horizon_secondary_code horizon_suffix_3 horizon_suffix_4")
                .stream()
                .map(Fact::text)
                .collect(joining());
        return letters.isEmpty() ? "No. " + facts.text("horizon_order") : letters;
    }

    public boolean goesDeeper() {
        return facts.isTrue("depth_extend");
    }

    public Colour matrix() {
        return colour("matrix");
    }

    public Colour nonmatrix() {
        return colour("nonmatrix");
    }

    private Colour colour(String part) {
        String hue = facts.text(part + "_hue_code");
        BigDecimal value = facts.number(part + "_value");
        BigDecimal chroma = facts.number(part + "_chroma");
        String written = chroma == null || chroma.signum() < 0 ? "" : chroma.toPlainString();
        String shade = value == null && written.isEmpty() ? "" : facts.text(part + "_value") + "/" + written;
        return new Colour(
                (hue + " " + shade).strip(),
                Munsell.of(hue, value, chroma).map(Munsell::hex).orElse(null));
    }
}
