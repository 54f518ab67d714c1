package org.quadrat.submission.joining;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quadrat.archive.place.GeoPoint;
import org.quadrat.catalog.Counts;
import org.quadrat.submission.recipe.Question;
import org.quadrat.submission.recipe.Questions;

/** A site's code must be new to the archive, unless it is that very site which was visited again. */
final class SiteCodes {
    private static final String AS_WRITTEN = "as_written";
    private static final String REVISIT = "revisit";
    private static final String PREFIXED = "prefixed";
    /** About 200 m of latitude, which a GPS or an old datum may be off. */
    private static final double SAME_PLACE_DEGREES = 0.002;

    private final Set<String> published;
    private final KnownPlots known;
    private final String answer;

    SiteCodes(List<SiteIndex.Site> sites, KnownPlots known, Surroundings around, Questions questions) {
        this.known = known;
        List<SiteIndex.Site> fresh = sites.stream()
                .filter(site -> !known.sites.containsKey(site.code()))
                .toList();
        Map<String, GeoPoint> taken = fresh.isEmpty()
                ? Map.of()
                : around.publishedSites()
                        .apply(fresh.stream().map(SiteIndex.Site::code).collect(Collectors.toSet()));
        this.published = taken.keySet();
        List<SiteIndex.Site> shared =
                fresh.stream().filter(site -> taken.containsKey(site.code())).toList();
        long near = shared.stream()
                .filter(site -> isNear(site.point(), taken.get(site.code())))
                .count();
        String proposed = shared.isEmpty()
                ? AS_WRITTEN
                : near == shared.size()
                        ? REVISIT
                        : near == 0
                                        && shared.stream()
                                                .allMatch(site -> site.point() != null
                                                        && Math.abs(site.point().latitude()) <= 90)
                                ? PREFIXED
                                : null;
        this.answer = fresh.isEmpty()
                ? AS_WRITTEN
                : questions.assumed(
                        "site_codes",
                        () -> new Question(
                                        "site_codes",
                                        shared.isEmpty()
                                                ? "How should the plots be named in the archive?"
                                                : "The archive already has %s with these codes, such as “%s”. Are they the same plots?"
                                                        .formatted(
                                                                Counts.of(shared.size(), "plot"),
                                                                shared.get(0).code()),
                                        "No two plots of the archive can share a code.",
                                        shared.isEmpty()
                                                ? Question.inOrder(
                                                        AS_WRITTEN,
                                                        "As in the files",
                                                        PREFIXED,
                                                        "With the project's code in front")
                                                : Question.inOrder(
                                                        REVISIT,
                                                        "Yes, visited again",
                                                        PREFIXED,
                                                        "No: put the project's code in front"))
                                .proposing(proposed));
    }

    private static boolean isNear(@Nullable GeoPoint one, @Nullable GeoPoint other) {
        return one != null
                && other != null
                && Math.hypot(
                                one.latitude() - other.latitude(),
                                (one.longitude() - other.longitude()) * Math.cos(Math.toRadians(other.latitude())))
                        < SAME_PLACE_DEGREES;
    }

    String of(String written, String project) {
        return answer.equals(PREFIXED) && !known.sites.containsKey(written) ? project + "_" + written : written;
    }

    /** Whether the site is a published one, which stays as it is. */
    boolean isRevisited(String written) {
        return published.contains(written) && !answer.equals(PREFIXED);
    }
}
