package org.quadrat.catalog;

import static org.quadrat.catalog.Field.Trait.NOTE;
import static org.quadrat.catalog.FieldBuilder.field;
import static org.quadrat.catalog.FieldBuilder.flag;
import static org.quadrat.catalog.FieldBuilder.size;
import static org.quadrat.catalog.FieldBuilder.text;
import static org.quadrat.catalog.PlotFields.VISIT_REFERENCE;
import static org.quadrat.catalog.VegetationFields.NAME_ADJUDICATED;
import static org.quadrat.catalog.VegetationFields.NAME_LENGTH;
import static org.quadrat.catalog.VegetationFields.NAME_ORIGINAL;

import java.util.List;

/** The fields of single plants: measured trees and collected specimens. */
final class PlantFields {
    static final List<Field> STEM = List.of(
            VISIT_REFERENCE,
            NAME_ORIGINAL,
            NAME_ADJUDICATED,
            text("tag", "Tag", 40).means("The number on the tree's tag."),
            size("diameter_cm", "Diameter", "cm")
                    .plausible(0, 800)
                    .alsoWritten("dbh_cm")
                    .means("Trunk diameter at breast height."),
            size("height_m", "Height", "m").plausible(0, 120).means("Height above the ground."),
            text("health", "Health", 80)
                    .means("The tree's condition in the crew's words, such as leaning or broken top."),
            flag("dead_status", "Dead status")
                    .means("Whether the stem is dead. Dead stems add nothing to living basal area."),
            size("search_area_m2", "Area searched", "m²")
                    .plausible(1, 50_000)
                    .means("Area in which all such stems were measured. Empty means the whole plot."));

    static final List<Field> VOUCHER = List.of(
            VISIT_REFERENCE,
            NAME_ORIGINAL,
            NAME_ADJUDICATED,
            text("collector", "Collector", 120).means("Who collected the specimen."),
            text("collector_number", "Number", 40).means("The collector's number for it."),
            text("herbarium", "Herbarium", 120).means("Where it is kept, by custom the Index Herbariorum code."),
            text("name_determined", "Determined as", NAME_LENGTH)
                    .with(NOTE)
                    .means(
                            "What the specimen was later found to be. A reviewer is shown the records that this would correct."),
            text("determined_by", "Determined by", 120).means("Who made that determination."),
            field("determined_on", "Determined on", FieldType.DATE).means("The day of that determination."));

    private PlantFields() {}
}
