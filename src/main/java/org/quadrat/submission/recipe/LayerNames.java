package org.quadrat.submission.recipe;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What crews call the layers of vegetation, and those of a point from the top down to the ground. */
public final class LayerNames {
    private static final int STEP = 100;

    /** From the top. E3 to E0 are the layers of the Central European school. */
    private static final List<Pattern> LEVELS = Stream.of(
                    "top|overstor|upper|tree|baum|arbor|^canopy|^(?:t\\d?|e3)$",
                    "shrub|strauch|arbust|mid|lower|under|sapling|^(?:s\\d?|e2)$",
                    "herb|field|kraut|forb|gramin|grass|fern|seedling|juvenile|^(?:h\\d?|hl|e1)$",
                    "moss|moos|bryo|lichen|cryptog|ground|^(?:m|ml|g|e0)$",
                    "soil|surface|basal")
            .map(words -> Pattern.compile(words, Pattern.CASE_INSENSITIVE))
            .toList();

    private static final Pattern NUMBER = Pattern.compile("\\d{1,2}");
    private static final Pattern LOW = Pattern.compile("(?i)\\b(?:low|dwarf|sub)");

    private LayerNames() {}

    public static boolean isLayer(String text) {
        return LEVELS.stream().anyMatch(level -> level.matcher(text).find());
    }

    /** Smaller nearer the top. Empty if the name does not tell. */
    public static OptionalInt depth(String name) {
        Matcher number = NUMBER.matcher(name);
        int within = number.find()
                ? Integer.parseInt(number.group())
                : LOW.matcher(name).find() ? STEP / 2 : 0;
        for (int level = LEVELS.size() - 1; level >= 0; level--) {
            if (LEVELS.get(level).matcher(name).find()) {
                return OptionalInt.of(level * STEP + within);
            }
        }
        return name.matches("(?i)(?:layer|hit|l)?[ _]?\\d{1,2}") ? OptionalInt.of(STEP + within) : OptionalInt.empty();
    }
}
