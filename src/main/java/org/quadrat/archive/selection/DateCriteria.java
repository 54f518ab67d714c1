package org.quadrat.archive.selection;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads {@code from} and {@code to}. Both include their day or year; of several values, the widest holds. */
final class DateCriteria {
    private record Bound(String written, LocalDate day) {}

    private DateCriteria() {}

    static List<Criterion> read(Parameters given, Bindings bindings) {
        Optional<Bound> from = bounds(given, SelectionParameter.FROM, "-01-01").min(Comparator.comparing(Bound::day));
        Optional<Bound> to = bounds(given, SelectionParameter.TO, "-12-31").max(Comparator.comparing(Bound::day));
        if (from.isPresent()
                && to.isPresent()
                && from.get().day().isAfter(to.get().day())) {
            throw SelectionParameter.FROM.refusal(
                    from.get().written(),
                    "It is later than to, which is " + to.get().written() + ".");
        }
        List<Criterion> criteria = new ArrayList<>();
        from.ifPresent(bound -> criteria.add(criterion(SelectionParameter.FROM, bound, ">=", "from", bindings)));
        to.ifPresent(bound -> criteria.add(criterion(SelectionParameter.TO, bound, "<=", "up to", bindings)));
        return criteria;
    }

    private static Stream<Bound> bounds(Parameters given, SelectionParameter parameter, String dayOfYear) {
        String advice = "Give a year, such as 2010, or a date, such as 2010-07-15.";
        return given.all(parameter.name()).stream().map(value -> {
            if (!value.matches("[1-9]\\d{3}(-\\d\\d-\\d\\d)?")) {
                throw parameter.refusal(value, advice);
            }
            try {
                return new Bound(value, LocalDate.parse(value.contains("-") ? value : value + dayOfYear));
            } catch (DateTimeParseException noSuchDay) {
                throw parameter.refusal(value, "There is no such day. " + advice);
            }
        });
    }

    private static Criterion criterion(
            SelectionParameter parameter, Bound bound, String operator, String lead, Bindings bindings) {
        return Criterion.anyOf(
                parameter,
                List.of(bound.written()),
                Criterion.Subject.VISIT,
                "visit.observe_date " + operator + " " + bindings.bind(bound.day()),
                lead);
    }
}
