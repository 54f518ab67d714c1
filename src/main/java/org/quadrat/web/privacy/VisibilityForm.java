package org.quadrat.web.privacy;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.quadrat.archive.project.Visibility;
import org.quadrat.web.page.FormErrors;

/** @param choice {@code public}, {@code private} or {@code embargo}, which goes with the date */
record VisibilityForm(String choice, String until) {
    private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

    static VisibilityForm of(Visibility visibility) {
        String closed = visibility.until() == null ? "private" : "embargo";
        return new VisibilityForm(visibility.isPrivate() ? closed : "public", Objects.toString(visibility.until(), ""));
    }

    /** Empty if the form is at fault, in which case the errors say how. */
    Optional<Visibility> read(FormErrors errors) {
        Optional<Visibility> chosen = switch (choice) {
            case "public" -> Optional.of(Visibility.PUBLIC);
            case "private" -> Optional.of(new Visibility(true, null));
            case "embargo" -> day().map(day -> Visibility.today(true, day)).filter(Visibility::isPrivate);
            default -> Optional.empty();
        };
        if (chosen.isEmpty() && choice.equals("embargo")) {
            errors.add("until", "Enter a day in the future, as year-month-day.");
        } else if (chosen.isEmpty()) {
            errors.add("visibility", "Choose who may see the project.");
        }
        return chosen;
    }

    private Optional<LocalDate> day() {
        try {
            return Optional.of(until).filter(ISO_DATE.asMatchPredicate()).map(LocalDate::parse);
        } catch (DateTimeParseException noSuchDay) {
            return Optional.empty();
        }
    }
}
