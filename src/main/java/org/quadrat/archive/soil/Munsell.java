package org.quadrat.archive.soil;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A colour in Munsell's notation, such as {@code 10YR 3/2} or {@code N 4/}.
 *
 * @param chroma zero for a neutral
 */
public record Munsell(String hue, BigDecimal value, int chroma) {
    private static final String NEUTRAL = "N";
    private static final List<String> FAMILIES = List.of("R", "YR", "Y", "GY", "G", "BG", "B", "PB", "P", "RP");
    private static final int STEPS_IN_FAMILY = 10;
    private static final Pattern HUE = Pattern.compile("(\\d+(?:\\.\\d+)?) ?(" + String.join("|", FAMILIES) + ")");

    /** Empty where a part that the colour needs is missing, or the hue is not in Munsell's notation. */
    public static Optional<Munsell> of(String hue, @Nullable BigDecimal value, @Nullable BigDecimal chroma) {
        if (value != null && hue.equals(NEUTRAL)) {
            return Optional.of(new Munsell(hue, value, 0));
        }
        return value == null || chroma == null || !HUE.matcher(hue).matches()
                ? Optional.empty()
                : Optional.of(new Munsell(hue, value, Math.max(0, chroma.intValue())));
    }

    /** As sRGB, in the form {@code #544535}. */
    public String hex() {
        Matcher parts = HUE.matcher(hue);
        double steps = parts.matches()
                ? FAMILIES.indexOf(parts.group(2)) * STEPS_IN_FAMILY + Double.parseDouble(parts.group(1))
                : 0;
        double angle = 2 * Math.PI * steps / (FAMILIES.size() * STEPS_IN_FAMILY);
        return MunsellToCielab.colour(angle, value.doubleValue(), chroma).hex();
    }
}
