package org.quadrat.catalog;

import static org.quadrat.catalog.FieldBuilder.count;
import static org.quadrat.catalog.FieldBuilder.field;
import static org.quadrat.catalog.FieldBuilder.flag;
import static org.quadrat.catalog.FieldBuilder.measure;
import static org.quadrat.catalog.FieldBuilder.percent;
import static org.quadrat.catalog.FieldBuilder.size;
import static org.quadrat.catalog.FieldBuilder.term;
import static org.quadrat.catalog.PlotFields.VISIT_REFERENCE;

import java.util.List;

/** The fields of the environment and soil tables. */
final class EnvironmentFields {
    static final List<Field> ENVIRONMENT = List.of(
            VISIT_REFERENCE,
            term("physiography", "Physiography", Vocabulary.PHYSIOGRAPHY).means("The broad landscape setting."),
            term("geomorphology", "Geomorphology", Vocabulary.GEOMORPHOLOGY)
                    .means("The landform or deposit under the plot."),
            term("macrotopography", "Macrotopography", Vocabulary.MACROTOPOGRAPHY)
                    .means("The shape of the land around the plot."),
            term("microtopography", "Microtopography", Vocabulary.MICROTOPOGRAPHY)
                    .means("The pattern of the surface within the plot."),
            term("moisture_regime", "Moisture regime", Vocabulary.MOISTURE)
                    .storedIn("moisture_id")
                    .alsoWritten("moisture")
                    .means("How wet the soil is through the growing season."),
            term("drainage", "Drainage", Vocabulary.DRAINAGE).means("How readily water leaves the soil."),
            term("disturbance", "Disturbance", Vocabulary.DISTURBANCE).means("The main disturbance, or none."),
            term("disturbance_severity", "Disturbance severity", Vocabulary.DISTURBANCE_SEVERITY)
                    .means("How strongly the disturbance changed the plot."),
            count("disturbance_time_y", "Time since disturbance")
                    .plausible(0, 2_000)
                    .unit("years")
                    .means("Years since the disturbance."),
            measure("depth_water_cm", "Water depth", "cm")
                    .plausible(-1_000, 500)
                    .means("Positive is standing water; negative is the water table below the surface."),
            size("depth_moss_duff_cm", "Moss and duff depth", "cm")
                    .plausible(0, 200)
                    .means("Thickness of moss and undecomposed litter."),
            size("depth_restrictive_layer_cm", "Depth to restrictive layer", "cm")
                    .plausible(0, 1_000)
                    .means("Depth to the first layer that stops roots."),
            term("restrictive_type", "Restrictive layer", Vocabulary.RESTRICTIVE_TYPE)
                    .means("What that layer is."),
            size("microrelief_cm", "Microrelief", "cm")
                    .plausible(0, 500)
                    .means("Usual height between the surface's highs and lows."),
            flag("surface_water", "Surface water").means("Whether water stood on the plot."),
            term("soil_class", "Soil class", Vocabulary.SOIL_CLASS).means("The soil's subgroup in US Soil Taxonomy."),
            flag("cryoturbation", "Cryoturbation").means("Whether frost has churned the soil."),
            term("dominant_texture_40_cm", "Dominant texture to 40 cm", Vocabulary.SOIL_TEXTURE)
                    .alsoWritten("dominant_texture_40_cm_code")
                    .means("The commonest texture in the upper 40 cm."),
            size("depth_15_percent_coarse_fragments_cm", "Depth to 15% coarse fragments", "cm")
                    .plausible(0, 1_000)
                    .means("Depth at which rock fragments first make up 15% of the soil."));

    static final List<Field> SOIL_METRICS = List.of(
            VISIT_REFERENCE,
            flag("water_measurement", "Measured in water")
                    .required()
                    .means("Whether water was measured in place of soil."),
            size("measure_depth_cm", "Depth", "cm")
                    .plausible(0, 1_000)
                    .means("Depth of the measurement below the surface."),
            field("ph", "pH", FieldType.DECIMAL).plausible(0, 11).range(0, 14).means("Acidity of the soil or water."),
            size("conductivity_mus", "Conductivity", "µS/cm")
                    .plausible(0, 200_000)
                    .means("Electrical conductivity."),
            measure("temperature_deg_c", "Temperature", "°C").plausible(-40, 60).means("Temperature at that depth."));

    static final List<Field> SOIL_HORIZONS = List.of(
            VISIT_REFERENCE,
            count("horizon_order", "Order")
                    .plausible(0, 30)
                    .required()
                    .means("The horizon's place in the profile, counted from the top."),
            size("thickness_cm", "Thickness", "cm")
                    .plausible(0, 1_000)
                    .means("Distance from the horizon's top to its bottom."),
            measure("depth_upper_cm", "Upper depth", "cm")
                    .plausible(-100, 1_000)
                    .alsoWritten("depth_upper")
                    .means("Depth of the horizon's top."),
            measure("depth_lower_cm", "Lower depth", "cm")
                    .plausible(-100, 1_000)
                    .alsoWritten("depth_lower")
                    .means("Depth of the horizon's bottom."),
            flag("depth_extend", "Extends below").means("Whether the horizon goes on below the bottom of the pit."),
            term("horizon_primary_code", "Primary horizon", Vocabulary.SOIL_HORIZON_TYPE)
                    .alsoWritten("horizon_primary")
                    .means("The master horizon's letter."),
            suffix(1, "First suffix of the primary horizon."),
            suffix(2, "Second suffix of the primary horizon."),
            term("horizon_secondary_code", "Secondary horizon", Vocabulary.SOIL_HORIZON_TYPE)
                    .alsoWritten("horizon_secondary")
                    .means("The second letter of a transitional or mixed horizon."),
            suffix(3, "First suffix of the secondary horizon."),
            suffix(4, "Second suffix of the secondary horizon."),
            term("texture", "Texture", Vocabulary.SOIL_TEXTURE)
                    .alsoWritten("horizon_texture", "texture_code")
                    .means("Texture class of the fine earth."),
            percent("clay_percent", "Clay").means("Clay in the fine earth."),
            percent("total_coarse_fragment_percent", "Coarse fragments")
                    .means("Volume of all rock fragments over 2 mm."),
            percent("gravel_percent", "Gravel").means("Volume of fragments from 2 to 76 mm."),
            percent("cobble_percent", "Cobbles").means("Volume of fragments from 76 to 250 mm."),
            percent("stone_percent", "Stones").means("Volume of fragments from 250 to 600 mm."),
            percent("boulder_percent", "Boulders").means("Volume of fragments over 600 mm."),
            term("structure", "Structure", Vocabulary.SOIL_STRUCTURE)
                    .alsoWritten("horizon_structure", "structure_code")
                    .means("Shape of the soil's aggregates."),
            hue("matrix", "Matrix", "the main colour"),
            value("matrix", "Matrix", "the main colour"),
            chroma("matrix", "Matrix", "the main colour"),
            term("nonmatrix_feature", "Non-matrix feature", Vocabulary.SOIL_NONMATRIX_FEATURES)
                    .alsoWritten("nonmatrix_feature_code")
                    .means("A feature that differs in colour from the matrix."),
            hue("nonmatrix", "Non-matrix", "that feature"),
            value("nonmatrix", "Non-matrix", "that feature"),
            chroma("nonmatrix", "Non-matrix", "that feature"));

    private EnvironmentFields() {}

    private static Field suffix(int number, String description) {
        String name = "horizon_suffix_" + number;
        return term(name, "Suffix " + number, Vocabulary.SOIL_HORIZON_SUFFIX)
                .alsoWritten(name + "_code")
                .means(description);
    }

    private static Field hue(String part, String label, String subject) {
        return term(part + "_hue_code", label + " hue", Vocabulary.SOIL_HUE)
                .alsoWritten(part + "_hue")
                .means("Munsell hue of " + subject + ".");
    }

    private static Field value(String part, String label, String subject) {
        return field(part + "_value", label + " value", FieldType.DECIMAL)
                .range(0, 10)
                .means("Munsell value of " + subject + ", from black at 0 to white at 10.");
    }

    private static Field chroma(String part, String label, String subject) {
        return count(part + "_chroma", label + " chroma")
                .plausible(-1, 12)
                .range(-1, 50)
                .means("Munsell chroma of " + subject + ". -1 goes with the neutral hue N.");
    }
}
