package org.quadrat.catalog;

import static org.quadrat.catalog.Field.Trait.AS_WRITTEN;
import static org.quadrat.catalog.Field.Trait.NOTE;
import static org.quadrat.catalog.Field.Trait.WORKED_OUT;
import static org.quadrat.catalog.FieldBuilder.choice;
import static org.quadrat.catalog.FieldBuilder.code;
import static org.quadrat.catalog.FieldBuilder.field;
import static org.quadrat.catalog.FieldBuilder.flag;
import static org.quadrat.catalog.FieldBuilder.text;
import static org.quadrat.catalog.PlotFields.PROJECT_REFERENCE;
import static org.quadrat.catalog.PlotFields.SITE_REFERENCE;
import static org.quadrat.catalog.PlotFields.VISIT_REFERENCE;

import java.util.List;
import java.util.stream.Stream;

/** The fields of the tables in which a project defines columns of its own, and keeps their values. */
final class OwnFields {
    static final int LONGEST_TEXT = 10_000;
    private static final int CODE_LENGTH = 80;

    static final List<Field> PROJECT_FIELD = List.of(
            PROJECT_REFERENCE,
            code("field", "Field", CODE_LENGTH)
                    .means("A short identifier, unique in the project, such as browse or elev_ft."),
            choice("belongs_to", "Belongs to", List.of("site", "visit", "record"))
                    .required()
                    .means("What each value describes. A record is a recorded cover or a point hit."),
            text("label", "Label", 200).required().with(AS_WRITTEN).means("The crew's heading."),
            choice(
                            "value_type",
                            "Type",
                            Stream.of(ValueType.values())
                                    .map(ValueType::written)
                                    .toList())
                    .required()
                    .means("What the values are. A category has a few values that repeat."),
            text("unit", "Unit", 40).means("The unit of a number."),
            text("definition", "Definition", 2_000).means("What the field means, and how it was measured."),
            flag("gives_position", "Gives the position")
                    .means(
                            "Whether it holds coordinates. Outsiders never see those of a generalised site. Empty means no."));

    static final List<Field> SITE_VALUE = valuesOf(SITE_REFERENCE);
    static final List<Field> VISIT_VALUE = valuesOf(VISIT_REFERENCE);
    static final List<Field> RECORD_VALUE = valuesOf(
            VISIT_REFERENCE,
            RecordedFields.recordNumber().means("The number of the visit's recorded cover or point hit."));

    private OwnFields() {}

    private static List<Field> valuesOf(Field... owner) {
        return Stream.concat(
                        Stream.of(owner),
                        Stream.of(
                                code("field", "Field", CODE_LENGTH).means("One of the project's own fields."),
                                text("value", "Value", LONGEST_TEXT)
                                        .required()
                                        .with(AS_WRITTEN, NOTE)
                                        .means("The value as the crew wrote it."),
                                field("value_number", "As a number", FieldType.DECIMAL)
                                        .decimals(15)
                                        .with(WORKED_OUT)
                                        .means("Worked out from the value of a number field. Yes is 1 and no is 0."),
                                field("value_date", "As a date", FieldType.DATE)
                                        .with(WORKED_OUT)
                                        .means("Worked out from the value of a date field.")))
                .toList();
    }
}
