package org.quadrat.web.submission;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.quadrat.catalog.Subject;
import org.quadrat.catalog.Table;

/** The wizard's tasks, in order. */
@SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
public enum Step {
    PROJECT("Project", Table.PROJECT),
    SITES("Sites", Table.SITE),
    VISITS("Visits", Table.SITE_VISIT),
    VEGETATION("Vegetation", Subject.VEGETATION.tables()),
    STRUCTURE("Other cover and structure", Subject.STRUCTURE.tables()),
    ENVIRONMENT("Environment and soils", Subject.ENVIRONMENT.tables()),
    MORE(
            "More",
            otherSubjects().stream()
                    .flatMap(subject -> subject.tables().stream())
                    .toList()),
    PHOTOS("Photos", Table.PHOTO),
    NAMES("Names"),
    SEND("Check and send");

    private final String label;
    private final List<Table> tables;

    Step(String label, Table... tables) {
        this(label, List.of(tables));
    }

    Step(String label, List<Table> tables) {
        this.label = label;
        this.tables = tables;
    }

    static Step of(Table table) {
        return Stream.of(values())
                .filter(step -> step.tables.contains(table))
                .findFirst()
                .orElseThrow();
    }

    public String label() {
        return label;
    }

    public List<Table> tables() {
        return tables;
    }

    /** The groups in which the step shows its tables, if they are too many for one row. */
    public List<Subject> groups() {
        return this == MORE ? otherSubjects() : List.of();
    }

    /** Below the submission's own address. */
    public String path() {
        return tables.isEmpty() || this == PHOTOS
                ? "/" + name().toLowerCase(Locale.ROOT)
                : "/tables/" + tables.get(0).tableName();
    }

    public Step next() {
        return this == SEND
                ? SEND
                : Stream.of(values())
                        .dropWhile(step -> step != this)
                        .skip(1)
                        .findFirst()
                        .orElseThrow();
    }

    boolean isOptional() {
        return this == STRUCTURE || this == ENVIRONMENT || this == MORE || this == PHOTOS;
    }

    private static List<Subject> otherSubjects() {
        return Subject.besideAkveg().stream()
                .filter(subject -> subject != Subject.PHOTOS)
                .toList();
    }
}
