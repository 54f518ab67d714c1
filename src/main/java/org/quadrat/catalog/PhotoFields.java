package org.quadrat.catalog;

import static org.quadrat.catalog.Field.Trait.NOTE;
import static org.quadrat.catalog.FieldBuilder.field;
import static org.quadrat.catalog.FieldBuilder.measure;
import static org.quadrat.catalog.FieldBuilder.text;
import static org.quadrat.catalog.PlotFields.VISIT_REFERENCE;
import static org.quadrat.catalog.VegetationFields.NAME_ADJUDICATED;
import static org.quadrat.catalog.VegetationFields.NAME_LENGTH;

import java.util.List;

final class PhotoFields {
    static final List<Field> PHOTO = List.of(
            VISIT_REFERENCE,
            text("file_name", "File name", 255)
                    .required()
                    .with(NOTE)
                    .means("The picture's file, with its folder if two have the same name."),
            text("caption", "Caption", 1000).with(NOTE).means("What the photo shows."),
            measure("direction_deg", "Direction", "°")
                    .range(0, 360)
                    .means("Where the camera pointed, clockwise from north. A compass point such as SSW is converted."),
            text("view_name", "View", 60)
                    .with(NOTE)
                    .means("A name for a view that is photographed on each visit, such as soil pit."),
            text("photographer", "Photographer", 120).means("Who took it."),
            text("licence", "Licence", 120)
                    .alsoWritten("license")
                    .means("Its terms of use, such as CC BY 4.0. Empty means the project's."),
            text("name_original", "Plant", NAME_LENGTH)
                    .means("For a photo of one plant, its name as the field crew wrote it."),
            NAME_ADJUDICATED,
            field("checksum", "Checksum", FieldType.CODE)
                    .length(64)
                    .means(
                            "Identifies the picture: the SHA-256 of its copy without metadata. Leave it empty, and the picture is found by its file name."));

    private PhotoFields() {}
}
