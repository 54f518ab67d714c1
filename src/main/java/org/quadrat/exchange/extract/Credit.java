package org.quadrat.exchange.extract;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A project that contributes to an export.
 *
 * @param restricted whether the public cannot see it
 * @param visits how many of its visits are selected; none where it only established a site
 */
public record Credit(
        String code,
        String name,
        String description,
        String originator,
        String funder,
        String manager,
        int yearStart,
        @Nullable Integer yearEnd,
        @Nullable String licence,
        @Nullable String citations,
        boolean invented,
        boolean restricted,
        int visits) {
    private static final Pattern CREATIVE_COMMONS =
            Pattern.compile("CC[ -](BY(?:-NC)?(?:-SA|-ND)?)[ -](\\d\\.\\d)", Pattern.CASE_INSENSITIVE);
    private static final Pattern PUBLIC_DOMAIN = Pattern.compile("CC0(?:[ -]1\\.0)?", Pattern.CASE_INSENSITIVE);

    /** Whether a term of the personnel list names somebody. */
    public static boolean isName(String person) {
        return !Set.of("", "none", "unknown").contains(person);
    }

    /** The project's own citations, or else one made of its originator, last year and title. */
    public List<String> toCite() {
        return citations == null || citations.isBlank()
                ? List.of("%s. %d. %s [Data set].".formatted(originator, yearEnd == null ? yearStart : yearEnd, name))
                : citations.lines().filter(line -> !line.isBlank()).toList();
    }

    public String terms() {
        return licence == null ? "not stated; ask the originator" : licence;
    }

    public Optional<String> licenceUrl() {
        Matcher commons = CREATIVE_COMMONS.matcher(terms());
        if (commons.matches()) {
            return Optional.of("https://creativecommons.org/licenses/%s/%s/legalcode"
                    .formatted(commons.group(1).toLowerCase(Locale.ROOT), commons.group(2)));
        }
        return PUBLIC_DOMAIN.matcher(terms()).matches()
                ? Optional.of("https://creativecommons.org/publicdomain/zero/1.0/legalcode")
                : Optional.empty();
    }
}
