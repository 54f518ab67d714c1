package org.quadrat.submission.photo;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quadrat.ecology.distance.GeographicDistance;
import org.quadrat.ecology.distance.GeographicDistance.Location;
import org.quadrat.submission.picture.ReceivedPicture;

/** Proposes a visit for a picture: by a visit's or site's code in its path, or else by when and where it was taken. */
final class VisitMatcher {
    /** A camera's clock may be set to a time zone where it is already another day. */
    private static final int CLOCK_ERROR_DAYS = 1;

    /** A phone's position cannot tell between two sites whose distances differ by less. */
    private static final double POSITION_ERROR_METRES = 15;

    private static final int VISITS_NAMED = 3;

    private record Match(@Nullable String visit, boolean sure, String reason) {}

    private final Collection<CandidateVisit> visits;
    private final int withinMetres;
    private final Map<String, Set<CandidateVisit>> byCode = new HashMap<>();

    VisitMatcher(Collection<CandidateVisit> visits, int withinMetres) {
        this.visits = visits;
        this.withinMetres = withinMetres;
        for (CandidateVisit visit : visits) {
            Stream.of(visit.code(), visit.site())
                    .map(PictureName::key)
                    .filter(key -> !key.isEmpty())
                    .forEach(key -> byCode.computeIfAbsent(key, absent -> new LinkedHashSet<>())
                            .add(visit));
        }
    }

    VisitProposal propose(ReceivedPicture picture) {
        PictureName name = PictureName.read(picture.name(), byCode::containsKey);
        Set<CandidateVisit> named = byCode.get(name.code());
        Match match = named == null ? byTimeAndPosition(picture) : byName(picture, name, named);
        return new VisitProposal(
                match.visit(), match.sure(), match.reason(), name.direction().orElse(picture.direction()));
    }

    private Match byName(ReceivedPicture picture, PictureName name, Set<CandidateVisit> named) {
        List<CandidateVisit> left = narrowed(named, visit -> visit.date() != null && name.agreesWith(visit.date()));
        left = narrowed(left, visit -> daysBetween(picture, visit) <= CLOCK_ERROR_DAYS);
        left = narrowed(left, visit -> daysBetween(picture, visit) == 0);
        if (left.size() > 1) {
            return several("Its name fits", left);
        }
        CandidateVisit visit = left.get(0);
        LocalDate date = visit.date();
        double metres = metresBetween(picture, visit);
        double days = daysBetween(picture, visit);
        String doubt;
        if (metres > withinMetres) {
            doubt = "it was taken " + distance(metres) + " from the site";
        } else if (days > CLOCK_ERROR_DAYS) {
            doubt = String.format(Locale.ROOT, "the camera's date is %,.0f days from the visit's", days);
        } else if (date != null && name.hasDate() && !name.agreesWith(date)) {
            doubt = "the name holds another date";
        } else if (name.isDoubtful()) {
            doubt = "the name holds other numbers too";
        } else {
            return new Match(visit.code(), true, "By its name.");
        }
        return new Match(visit.code(), false, "By its name, but " + doubt + ".");
    }

    private Match byTimeAndPosition(ReceivedPicture picture) {
        boolean dated = picture.takenAt() != null;
        if (picture.latitude() == null) {
            List<CandidateVisit> sameDay = visits.stream()
                    .filter(visit -> daysBetween(picture, visit) == 0)
                    .toList();
            if (sameDay.size() == 1) {
                return new Match(sameDay.get(0).code(), false, "By its date alone: it has no position.");
            }
            return sameDay.isEmpty()
                    ? none(dated ? "no visit is of its day" : "it has no time or position")
                    : several("It has no position, and its date fits", sameDay);
        }
        List<CandidateVisit> near = visits.stream()
                .filter(visit -> metresBetween(picture, visit) <= withinMetres)
                .sorted(Comparator.comparingDouble(visit -> metresBetween(picture, visit)))
                .toList();
        if (near.isEmpty()) {
            return none("no site lies within " + distance(withinMetres) + " of where it was taken");
        }
        List<CandidateVisit> inTime = narrowed(near, visit -> daysBetween(picture, visit) <= CLOCK_ERROR_DAYS);
        double nearest = metresBetween(picture, inTime.get(0));
        List<CandidateVisit> left = narrowed(
                narrowed(inTime, visit -> metresBetween(picture, visit) < nearest + POSITION_ERROR_METRES),
                visit -> daysBetween(picture, visit) == 0);
        if (left.size() > 1) {
            return several("Its position fits", left);
        }
        CandidateVisit visit = left.get(0);
        String away = distance(metresBetween(picture, visit)) + " from the site";
        return daysBetween(picture, visit) <= CLOCK_ERROR_DAYS
                ? new Match(visit.code(), true, "By time and position: " + away + ".")
                : new Match(
                        visit.code(),
                        false,
                        "By position alone: " + away + (dated ? ", but not on the visit's day." : "."));
    }

    /** Those that pass the test, or all of them if none does. */
    private static List<CandidateVisit> narrowed(Collection<CandidateVisit> all, Predicate<CandidateVisit> test) {
        List<CandidateVisit> passed = all.stream().filter(test).toList();
        return passed.isEmpty() ? List.copyOf(all) : passed;
    }

    private static Match none(String why) {
        return new Match(null, false, "Its name holds no site's code, and " + why + ".");
    }

    private static Match several(String lead, List<CandidateVisit> fitting) {
        String codes =
                fitting.stream().limit(VISITS_NAMED).map(CandidateVisit::code).collect(joining(", "));
        return new Match(
                null,
                false,
                "%s %d visits: %s%s".formatted(lead, fitting.size(), codes, fitting.size() > VISITS_NAMED ? "…" : "."));
    }

    /** NaN if either date is unknown, which is neither near nor far in a comparison. */
    private static double daysBetween(ReceivedPicture picture, CandidateVisit visit) {
        LocalDateTime taken = picture.takenAt();
        LocalDate date = visit.date();
        return taken == null || date == null ? Double.NaN : (double) Math.abs(ChronoUnit.DAYS.between(date, taken));
    }

    /** NaN if either position is unknown. */
    private static double metresBetween(ReceivedPicture picture, CandidateVisit visit) {
        if (picture.latitude() == null
                || picture.longitude() == null
                || visit.latitude() == null
                || visit.longitude() == null) {
            return Double.NaN;
        }
        return 1000
                * GeographicDistance.between(
                        new Location(picture.name(), picture.latitude(), picture.longitude()),
                        new Location(visit.code(), visit.latitude(), visit.longitude()));
    }

    private static String distance(double metres) {
        return metres < 1000
                ? String.format(Locale.ROOT, "%.0f m", metres)
                : String.format(Locale.ROOT, "%,.1f km", metres / 1000);
    }
}
