package org.quadrat.catalog;

import static org.quadrat.catalog.Field.Trait.AS_WRITTEN;
import static org.quadrat.catalog.Field.Trait.NOTE;
import static org.quadrat.catalog.FieldBuilder.count;
import static org.quadrat.catalog.FieldBuilder.field;
import static org.quadrat.catalog.FieldBuilder.flag;
import static org.quadrat.catalog.FieldBuilder.size;
import static org.quadrat.catalog.FieldBuilder.text;
import static org.quadrat.catalog.PlotFields.PROJECT_REFERENCE;
import static org.quadrat.catalog.PlotFields.VISIT_REFERENCE;
import static org.quadrat.catalog.VegetationFields.NAME_ADJUDICATED;
import static org.quadrat.catalog.VegetationFields.NAME_LENGTH;
import static org.quadrat.catalog.VegetationFields.NAME_ORIGINAL;

import java.util.List;

/** The fields of cover as the crew recorded it, before layers, subplots and points were combined. */
final class RecordedFields {
    private static final int LABEL_LENGTH = 80;
    private static final Field RECORD_NUMBER = recordNumber()
            .means("The row's number within the visit. Recorded cover and point hits share one numbering.");
    private static final Field DEAD = flag("dead_status", "Dead status").means("Whether the row records dead plants.");

    static final List<Field> PROJECT_LAYER = List.of(
            PROJECT_REFERENCE,
            layer().required().means("The crew's code for the layer."),
            text("label", "Label", 200).means("The layer in words, such as tall shrubs."),
            size("height_low_cm", "Lower height", "cm")
                    .plausible(0, 12_000)
                    .means("Height of the layer's bottom above the ground."),
            size("height_high_cm", "Upper height", "cm")
                    .plausible(0, 12_000)
                    .means("Height of the layer's top above the ground."));

    static final List<Field> RECORDED_COVER = List.of(
            VISIT_REFERENCE,
            RECORD_NUMBER,
            NAME_ORIGINAL,
            NAME_ADJUDICATED,
            text("code_original", "Crew's code", NAME_LENGTH).means("The crew's code for the name."),
            layer().means("One of the project's layers."),
            text("subplot", "Subplot", LABEL_LENGTH).means("The part of the plot in which the cover was read."),
            VegetationFields.coverType().means("How cover was defined."),
            DEAD,
            text("cover_class", "As written", LABEL_LENGTH)
                    .with(AS_WRITTEN)
                    .means("The cover as the crew wrote it: a class or a number."),
            text("cover_scale", "Scale", 2_000)
                    .means("The name of the class's scale, or its classes. Empty for percent."),
            VegetationFields.cover()
                    .means("The cover in percent. 0 is a trace, so present; -999 is searched for and absent."),
            DetailFields.REMARKS);

    static final List<Field> POINT_HIT = List.of(
            VISIT_REFERENCE,
            RECORD_NUMBER,
            text("line", "Line", LABEL_LENGTH).means("The transect or frame."),
            text("point", "Point", LABEL_LENGTH).required().with(AS_WRITTEN).means("The point on the line."),
            layer().means("The layer of the hit, as the crew named it."),
            count("hit_order", "Order").plausible(0, 100).means("The hit's place at its point, counted from the top."),
            text("hit", "Hit", NAME_LENGTH).with(AS_WRITTEN, NOTE).means("The code or name as the crew wrote it."),
            text("counted_as", "Counted as", NAME_LENGTH)
                    .with(NOTE)
                    .means("The original name or the ground element to whose cover the hit counts."),
            DEAD);

    private RecordedFields() {}

    static FieldBuilder recordNumber() {
        return field("record_number", "Record number", FieldType.INTEGER)
                .range(0, Integer.MAX_VALUE)
                .required();
    }

    private static FieldBuilder layer() {
        return text("layer", "Layer", LABEL_LENGTH).with(AS_WRITTEN);
    }
}
