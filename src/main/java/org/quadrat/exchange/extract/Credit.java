package org.quadrat.exchange.extract;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quadrat.archive.project.ProjectCredits;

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
        int visits,
        ProjectCredits credits) {
    private static final Pattern CREATIVE_COMMONS =
            Pattern.compile("CC[ -](BY(?:-NC)?(?:-SA|-ND)?)[ -](\\d\\.\\d)", Pattern.CASE_INSENSITIVE);
    private static final Pattern PUBLIC_DOMAIN = Pattern.compile("CC0(?:[ -]1\\.0)?", Pattern.CASE_INSENSITIVE);

    /** How the text begins that outsiders get for withheld citations. It is nothing to cite. */
    private static final String STAND_IN = "[withheld ";

    /** An older snapshot has stored no credits. */
    public Credit {
        credits = Objects.requireNonNullElse(credits, ProjectCredits.NONE);
    }

    /** Whether a term of the personnel list names somebody. */
    public static boolean isName(String person) {
        return !Set.of("", "none", "unknown").contains(person);
    }

    /** The project's own citations, or else one made of its authors or originator, last year and title. */
    public List<ProjectCredits.Reference> references() {
        List<ProjectCredits.Reference> own = Stream.concat(
                        Objects.toString(citations, "")
                                .lines()
                                .filter(line -> !line.isBlank() && !line.startsWith(STAND_IN))
                                .map(line -> new ProjectCredits.Reference("", line, "")),
                        credits.references().stream())
                .toList();
        String authors =
                credits.authors().stream().map(ProjectCredits.Person::name).collect(joining("; "));
        String made = "%s. %d. %s [Data set]."
                .formatted(authors.isEmpty() ? originator : authors, yearEnd == null ? yearStart : yearEnd, name);
        return own.isEmpty() ? List.of(new ProjectCredits.Reference("", made, "")) : own;
    }

    public List<String> toCite() {
        return references().stream().map(ProjectCredits.Reference::text).toList();
    }

    public String terms() {
        return licence == null ? "not stated; ask the originator" : licence;
    }

    public Optional<String> licenceUrl() {
        return urlOf(terms());
    }

    public static Optional<String> urlOf(String licence) {
        Matcher commons = CREATIVE_COMMONS.matcher(licence);
        if (commons.matches()) {
            return Optional.of("https://creativecommons.org/licenses/%s/%s/legalcode"
                    .formatted(commons.group(1).toLowerCase(Locale.ROOT), commons.group(2)));
        }
        return PUBLIC_DOMAIN.matcher(licence).matches()
                ? Optional.of("https://creativecommons.org/publicdomain/zero/1.0/legalcode")
                : Optional.empty();
    }
}
