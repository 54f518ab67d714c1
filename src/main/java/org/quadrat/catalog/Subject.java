package org.quadrat.catalog;

import java.util.List;
import java.util.stream.Stream;

/** What a data table is about. Forms and lists group the tables by it. */
public enum Subject {
    /** The projects, sites and visits to which all other rows belong. */
    PLOTS("Projects, sites and visits"),
    VEGETATION("Vegetation"),
    STRUCTURE("Other cover and structure"),
    ENVIRONMENT("Environment and soils"),
    DETAILS("Details"),
    OWN_FIELDS("Own fields"),
    AS_RECORDED("Cover as recorded"),
    SINGLE_PLANTS("Single plants"),
    CREDIT("Credit"),
    PHOTOS("Photos");

    private final String label;

    Subject(String label) {
        this.label = label;
    }

    /** The subjects of the tables that stand beside AKVEG's. */
    public static List<Subject> besideAkveg() {
        return Stream.of(values())
                .filter(subject -> subject.tables().stream().anyMatch(table -> !table.isAkveg()))
                .toList();
    }

    public String label() {
        return label;
    }

    public List<Table> tables() {
        return Table.where(table -> table.subject() == this);
    }
}
