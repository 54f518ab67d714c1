package org.quadrat.web.submission;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.quadrat.archive.place.ArchiveRegion;
import org.quadrat.archive.place.Datum;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.FieldType;
import org.quadrat.catalog.Terms;
import org.quadrat.catalog.Vocabularies;
import org.quadrat.catalog.Vocabulary;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.status.DraftPlots;

/** Makes form controls for the catalog's fields. */
@ApplicationScoped
class Controls {
    private static final List<DropDownEntry> YES_OR_NO =
            List.of(new DropDownEntry("TRUE", "Yes"), new DropDownEntry("FALSE", "No"));
    private static final List<String> NORTH_AMERICAN_DATUMS =
            List.of("NAD83", "WGS84", "NAD27", "Alaska Albers", "NAD83 UTM 6N");
    private static final int MOST_SUGGESTED_CODES = 1000;

    private final Vocabularies vocabularies;
    private final DraftPlots plots;

    /** The archive's own comes first, and is what a click on the map fills in. */
    private final List<String> datums;

    Controls(Vocabularies vocabularies, DraftPlots plots, ArchiveRegion region) {
        this.datums = region.datum() == Datum.NAD83
                ? NORTH_AMERICAN_DATUMS
                : Stream.of(region.datum(), Datum.WGS84)
                        .distinct()
                        .map(Datum::name)
                        .toList();
        this.vocabularies = vocabularies;
        this.plots = plots;
    }

    /** The draft's own codes, by the fields that refer to them. */
    Map<String, List<String>> codesOf(Wizard wizard) {
        List<String> projects = wizard.check().projects();
        return Map.of(
                "project_code",
                projects,
                "establishing_project_code",
                projects,
                "site_code",
                plots.sites(wizard.id()).stream()
                        .map(DraftPlots.SitePoint::siteCode)
                        .limit(MOST_SUGGESTED_CODES)
                        .toList(),
                "site_visit_code",
                plots.visits(wizard.id()).stream()
                        .map(DraftPlots.VisitEntry::siteVisitCode)
                        .limit(MOST_SUGGESTED_CODES)
                        .toList());
    }

    List<Control> of(
            List<Field> fields, Map<String, String> values, Map<String, List<String>> codes, List<Finding> findings) {
        Function<Vocabulary, Terms> terms = vocabularies.cached();
        return fields.stream()
                .filter(field -> !field.is(Field.Trait.WORKED_OUT))
                .map(field -> control(
                        field,
                        values.getOrDefault(field.name(), ""),
                        terms,
                        codes,
                        findings.stream()
                                .filter(finding -> field.name().equals(finding.column()))
                                .toList()))
                .toList();
    }

    private Control control(
            Field field,
            String value,
            Function<Vocabulary, Terms> terms,
            Map<String, List<String>> codes,
            List<Finding> findings) {
        Vocabulary vocabulary = field.vocabulary();
        if (field.type() == FieldType.BOOLEAN) {
            return closed(field, value, YES_OR_NO, findings);
        }
        if (!field.choices().isEmpty()) {
            return closed(
                    field,
                    value,
                    field.choices().stream().map(DropDownEntry::of).toList(),
                    findings);
        }
        if (vocabulary == null || vocabulary == Vocabulary.H_DATUM) {
            List<String> suggested = vocabulary == null ? codes.getOrDefault(field.name(), List.of()) : datums;
            return new Control(
                    field, value, suggested.stream().map(DropDownEntry::of).toList(), false, findings);
        }
        List<DropDownEntry> options =
                DropDownEntry.ofTerms(terms.apply(vocabulary).all());
        return vocabulary.isOpen()
                ? new Control(field, value, options, false, findings)
                : closed(field, value, options, findings);
    }

    /** A cell that is none of the options is offered too, so that saving a form never changes what was not touched. */
    private static Control closed(Field field, String value, List<DropDownEntry> options, List<Finding> findings) {
        boolean listed = value.isEmpty()
                || options.stream().anyMatch(option -> option.value().equals(value));
        return new Control(
                field,
                value,
                listed
                        ? options
                        : Stream.concat(Stream.of(DropDownEntry.of(value)), options.stream())
                                .toList(),
                true,
                findings);
    }
}
