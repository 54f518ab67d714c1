package org.quadrat.catalog;

import static org.quadrat.catalog.FieldBuilder.count;
import static org.quadrat.catalog.FieldBuilder.field;
import static org.quadrat.catalog.FieldBuilder.flag;
import static org.quadrat.catalog.FieldBuilder.percent;
import static org.quadrat.catalog.FieldBuilder.size;
import static org.quadrat.catalog.FieldBuilder.term;
import static org.quadrat.catalog.FieldBuilder.text;
import static org.quadrat.catalog.PlotFields.VISIT_REFERENCE;

import java.util.List;

/** The fields of the cover and structure tables. */
final class VegetationFields {
    static final int NAME_LENGTH = 120;

    static final Field NAME_ORIGINAL = text("name_original", "Original name", NAME_LENGTH)
            .required()
            .means("The name as the field crew wrote it. It is never altered.");
    static final Field NAME_ADJUDICATED = field("name_adjudicated", "Adjudicated name", FieldType.TAXON)
            .storedIn("code_adjudicated")
            .length(NAME_LENGTH)
            .means("The closest checklist name, which may be a synonym. From a contributor it is a proposal.");
    private static final Field HEIGHT_TYPE =
            term("height_type", "Height type", Vocabulary.HEIGHT_TYPE).means("The statistic that the height reports.");
    private static final Field HEIGHT =
            size("height_cm", "Height", "cm").plausible(0, 12_000).means("Height above the ground.");
    private static final Field STRATUM_COVER_TYPE =
            coverType().means("How the stratum's cover was defined. Absolute types only.");
    private static final Field STRATUM_COVER = cover().means("Cover of the taxon within this stratum.");
    private static final Field STEMS =
            count("number_stems", "Stems").plausible(0, 10_000).means("Stems counted in the subplot.");

    static final List<Field> VEGETATION_COVER = List.of(
            VISIT_REFERENCE,
            NAME_ORIGINAL,
            NAME_ADJUDICATED,
            coverType().required().means("How cover was defined. Cover of different types is never added together."),
            flag("dead_status", "Dead status").required().means("Whether the row records dead plants."),
            cover().required().means("Cover of the taxon. 0 is a trace, so present; -999 is searched for and absent."));

    static final List<Field> ABIOTIC_TOP_COVER = List.of(
            VISIT_REFERENCE,
            term("abiotic_element", "Element", Vocabulary.GROUND_ELEMENT)
                    .required()
                    .means("The kind of non-living surface."),
            cover().storedIn("abiotic_top_cover_percent")
                    .alsoWritten("abiotic_top_cover_percent")
                    .means("Share of the plot where the element shows from above. A visit's total is at most 100."));

    static final List<Field> WHOLE_TUSSOCK_COVER = List.of(
            VISIT_REFERENCE,
            coverType().required().means("How tussock cover was defined, properly a canopy type."),
            cover().alsoWritten("tussock_percent_cover")
                    .means("Share of the plot under whole tussocks, live and dead parts together."));

    static final List<Field> GROUND_COVER = List.of(
            VISIT_REFERENCE,
            term("ground_element", "Element", Vocabulary.GROUND_ELEMENT)
                    .required()
                    .means("What lies at the soil surface."),
            cover().storedIn("ground_cover_percent")
                    .alsoWritten("ground_cover_percent")
                    .means("Share of the ground surface. A visit's total is 100."));

    static final List<Field> STRUCTURAL_GROUP_COVER = List.of(
            VISIT_REFERENCE,
            coverType()
                    .required()
                    .alsoWritten("structural_cover_type")
                    .means("How the group's cover was defined. Absolute types only."),
            term("structural_group", "Structural group", Vocabulary.STRUCTURAL_GROUP)
                    .required()
                    .means("A group of plants of like form."),
            cover().alsoWritten("structural_cover_percent").means("Cover of the whole group."));

    static final List<Field> TREE_STRUCTURE = List.of(
            VISIT_REFERENCE,
            NAME_ORIGINAL,
            NAME_ADJUDICATED,
            term("crown_class", "Crown class", Vocabulary.CROWN_CLASS)
                    .required()
                    .means("Where the crowns stand in the canopy."),
            HEIGHT_TYPE,
            HEIGHT,
            STRATUM_COVER_TYPE,
            STRATUM_COVER,
            size("mean_dbh_cm", "Mean DBH", "cm").plausible(0, 800).means("Mean trunk diameter at breast height."),
            STEMS,
            count("mean_tree_age_y", "Mean age")
                    .plausible(0, 3_000)
                    .unit("years")
                    .means("Mean age of the trees."),
            size("tree_subplot_area_m2", "Subplot area", "m²")
                    .plausible(0, 50_000)
                    .means("Area in which trees were measured."));

    static final List<Field> SHRUB_STRUCTURE = List.of(
            VISIT_REFERENCE,
            NAME_ORIGINAL,
            NAME_ADJUDICATED,
            term("shrub_class", "Shrub class", Vocabulary.SHRUB_CLASS)
                    .required()
                    .means("The height stratum."),
            HEIGHT_TYPE,
            HEIGHT,
            STRATUM_COVER_TYPE,
            STRATUM_COVER,
            size("mean_diameter_cm", "Mean diameter", "cm").plausible(0, 100).means("Mean stem diameter."),
            STEMS,
            size("shrub_subplot_area_m2", "Subplot area", "m²")
                    .plausible(0, 50_000)
                    .means("Area in which shrubs were measured."));

    private VegetationFields() {}

    static FieldBuilder coverType() {
        return term("cover_type", "Cover type", Vocabulary.COVER_TYPE);
    }

    static FieldBuilder cover() {
        return percent("cover_percent", "Cover");
    }
}
