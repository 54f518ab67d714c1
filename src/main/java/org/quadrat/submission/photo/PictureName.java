package org.quadrat.submission.photo;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;

/**
 * What a picture's path says. Codes are compared by their runs of letters and of digits, so that {@code plot_1} is
 * {@code PLOT-1} and is no part of {@code plot_12}.
 *
 * @param code the longest code that the path holds, as its {@link #key}; empty if it holds none
 * @param rest the path's other words, in order
 */
record PictureName(String code, List<String> rest) {
    private static final Pattern WORD = Pattern.compile("\\p{L}+|\\d+");
    private static final Pattern YEAR_OR_DAY = Pattern.compile("(?:19|20)\\d\\d(?:\\d{4})?");

    /** What cameras put before a serial number, which is then no plot's. */
    private static final Set<String> CAMERA_PREFIXES = Set.of("img", "imgp", "dsc", "dscf", "dscn", "pxl", "dji", "p");

    private static final List<String> POINTS = List.of("N", "NE", "E", "SE", "S", "SW", "W", "NW");
    private static final List<String> POINTS_IN_FULL =
            List.of("north", "northeast", "east", "southeast", "south", "southwest", "west", "northwest");

    static String key(String code) {
        return key(words(code));
    }

    /** Of two codes of one length, the later is taken, so the file's own name counts before its folders'. */
    static PictureName read(String path, Predicate<String> isCode) {
        List<String> words = words(FilenameUtils.removeExtension(path));
        int start = 0;
        int end = 0;
        for (int from = 0; from < words.size(); from++) {
            boolean serial = from > 0
                    && Character.isDigit(words.get(from).charAt(0))
                    && CAMERA_PREFIXES.contains(words.get(from - 1).toLowerCase(Locale.ROOT));
            for (int to = from + Math.max(1, end - start); !serial && to <= words.size(); to++) {
                if (isCode.test(key(words.subList(from, to)))) {
                    start = from;
                    end = to;
                }
            }
        }
        List<String> rest = new ArrayList<>(words);
        rest.subList(start, end).clear();
        if (end == words.size()) {
            rest.add(""); // The name ends in its code, and so in no direction.
        }
        return new PictureName(key(words.subList(start, end)), rest);
    }

    /** A code of digits alone may be any number that the name holds. */
    boolean isDoubtful() {
        return code.matches("\\d+") && rest.stream().anyMatch(word -> word.matches("\\d+") && !isDate(word));
    }

    boolean hasDate() {
        return dates().findAny().isPresent();
    }

    /** Whether the path holds this day, as in {@code 20190714}, or else its year and no day. */
    boolean agreesWith(LocalDate date) {
        String day = date.format(DateTimeFormatter.BASIC_ISO_DATE);
        int longest = dates().mapToInt(String::length).max().orElse(0);
        return dates().anyMatch(word -> word.length() == longest && day.startsWith(word));
    }

    /** A single small letter is left alone, since photos are lettered a, b, c too. */
    Optional<Integer> direction() {
        String last = rest.get(rest.size() - 1);
        String lastTwo = (rest.size() > 1 ? rest.get(rest.size() - 2) : "") + last;
        int point = POINTS_IN_FULL.indexOf(lastTwo.toLowerCase(Locale.ROOT));
        if (point < 0 || last.isEmpty()) {
            point = Math.max(
                    POINTS_IN_FULL.indexOf(last.toLowerCase(Locale.ROOT)),
                    POINTS.indexOf(last.length() > 1 ? last.toUpperCase(Locale.ROOT) : last));
        }
        return point < 0 ? Optional.empty() : Optional.of(point * 360 / POINTS.size());
    }

    /** A camera's serial number may look like a year. */
    private Stream<String> dates() {
        return IntStream.range(0, rest.size())
                .filter(index -> index == 0
                        || rest.get(index).length() > 4
                        || !CAMERA_PREFIXES.contains(rest.get(index - 1).toLowerCase(Locale.ROOT)))
                .mapToObj(rest::get)
                .filter(PictureName::isDate);
    }

    private static boolean isDate(String word) {
        return YEAR_OR_DAY.matcher(word).matches();
    }

    private static List<String> words(String text) {
        // A day is one word, however it is written.
        String joined = text.replaceAll("(?<!\\d)((?:19|20)\\d\\d)[-_.]([01]\\d)[-_.]([0-3]\\d)(?!\\d)", "$1$2$3");
        return WORD.matcher(joined).results().map(MatchResult::group).toList();
    }

    private static String key(List<String> words) {
        return String.join(" ", words).toLowerCase(Locale.ROOT);
    }
}
