package org.quadrat.catalog;

import static org.quadrat.catalog.FieldBuilder.code;
import static org.quadrat.catalog.FieldBuilder.count;
import static org.quadrat.catalog.FieldBuilder.field;
import static org.quadrat.catalog.FieldBuilder.flag;
import static org.quadrat.catalog.FieldBuilder.size;
import static org.quadrat.catalog.FieldBuilder.term;
import static org.quadrat.catalog.FieldBuilder.text;

import java.util.List;

/** The fields of projects, sites and visits. */
final class PlotFields {
    private static final int PROJECT_CODE_LENGTH = 30;
    static final int SITE_CODE_LENGTH = 50;

    static final Field PROJECT_REFERENCE =
            code("project_code", "Project", PROJECT_CODE_LENGTH).means("The project that this belongs to.");
    static final Field SITE_REFERENCE =
            code("site_code", "Site", SITE_CODE_LENGTH).means("The plot that this describes.");
    static final Field VISIT_REFERENCE = visitCode().means("The visit on which this was recorded.");

    static final List<Field> PROJECT = List.of(
            code("project_code", "Project code", PROJECT_CODE_LENGTH)
                    .means("A short identifier, unique in the archive, by custom organization_place_year."),
            text("project_name", "Project name", 250).required().means("The full title, unique in the archive."),
            term("originator", "Originator", Vocabulary.ORGANIZATION)
                    .required()
                    .means("The organization that collected the data."),
            term("funder", "Funder", Vocabulary.ORGANIZATION)
                    .required()
                    .means("The organization that paid for the work."),
            term("manager", "Manager", Vocabulary.PERSONNEL).required().means("The person who led the project."),
            term("completion", "Status", Vocabulary.COMPLETION)
                    .required()
                    .alsoWritten("project_status")
                    .means("Whether field work is finished or goes on."),
            count("year_start", "First year").range(1900, 2200).required().means("The year in which field work began."),
            count("year_end", "Last year")
                    .range(1900, 2200)
                    .means("The year in which field work ended. Empty while it goes on."),
            text("project_description", "Description", 500).required().means("What the project set out to do."),
            flag("private", "Private").required().means("Whether only the owning organization may see the project."),
            field("private_until", "Private until", FieldType.DATE)
                    .means("The day (UTC) on which a private project opens by itself. Empty keeps it private."),
            term("source_type", "Source", Vocabulary.SOURCE_TYPE).means("How the data came to the archive."),
            field("acquisition_date", "Acquired", FieldType.DATE)
                    .means("The day on which the archive obtained the data."),
            text("licence", "Licence", 250).alsoWritten("license").means("The terms of reuse, such as CC BY 4.0."),
            text("citations", "Citations", 4000)
                    .alsoWritten("citation")
                    .means("Works to cite when using the data, one to a line."));

    static final List<Field> SITE = List.of(
            code("site_code", "Site code", SITE_CODE_LENGTH)
                    .means("The plot's identifier, unique in the whole archive."),
            code("establishing_project_code", "Establishing project", PROJECT_CODE_LENGTH)
                    .alsoWritten("establishing_project")
                    .means("The project that first laid out the plot."),
            term("perspective", "Perspective", Vocabulary.PERSPECTIVE)
                    .required()
                    .means("Whether the plot was read from the ground or from the air."),
            term("cover_method", "Cover method", Vocabulary.COVER_METHOD)
                    .required()
                    .means("How cover was measured or estimated."),
            term("h_datum", "Datum", Vocabulary.H_DATUM)
                    .storedIn("h_datum_epsg")
                    .required()
                    .means(
                            "The datum of the coordinates. The archive stores its region's, by default NAD83, and transforms others."),
            field("latitude_dd", "Latitude", FieldType.LATITUDE)
                    .unit("°")
                    .range(-90, 90)
                    .required()
                    .means("Latitude of the plot's centre in decimal degrees."),
            field("longitude_dd", "Longitude", FieldType.LONGITUDE)
                    .unit("°")
                    .range(-180, 180)
                    .required()
                    .means("Longitude of the plot's centre in decimal degrees, negative in the west."),
            size("h_error_m", "Position error", "m")
                    .plausible(0, 200_000)
                    .means("How far the true centre may lie from the coordinates."),
            term("positional_accuracy", "Positional accuracy", Vocabulary.POSITIONAL_ACCURACY)
                    .required()
                    .means("The instrument or method that gave the coordinates."),
            term("plot_dimensions_m", "Plot dimensions", Vocabulary.PLOT_DIMENSIONS)
                    .storedIn("plot_dimensions_id")
                    .unit("m")
                    .required()
                    .alsoWritten("plot_dimensions")
                    .means("Shorter side × longer side, as in 5×10, or a radius, as in 12.5 radius."),
            term("location_type", "Placement", Vocabulary.LOCATION_TYPE)
                    .required()
                    .means("Whether the place was drawn at random or chosen."));

    static final List<Field> SITE_VISIT = List.of(
            visitCode().means("The site code, an underscore and the date as YYYYMMDD. Derived when left empty."),
            code("project_code", "Project", PROJECT_CODE_LENGTH).means("The project that made the visit."),
            code("site_code", "Site", SITE_CODE_LENGTH).means("The plot that was visited."),
            term("data_tier", "Data tier", Vocabulary.DATA_TIER)
                    .required()
                    .means("The use for which the survey is detailed enough."),
            field("observe_date", "Date", FieldType.DATE).required().means("The day of the survey."),
            person("veg_observer", "Vegetation observer", "identified the plants and judged their cover"),
            person("veg_recorder", "Vegetation recorder", "wrote the vegetation data down"),
            person("env_observer", "Environment observer", "described the environment"),
            person("soils_observer", "Soils observer", "described the soil"),
            term("structural_class", "Structural class", Vocabulary.STRUCTURAL_CLASS)
                    .required()
                    .means("The vegetation's overall form on that day."),
            scope("scope_vascular", "Vascular scope", "vascular plants"),
            scope("scope_bryophyte", "Bryophyte scope", "mosses, liverworts and hornworts"),
            scope("scope_lichen", "Lichen scope", "lichens"),
            flag("homogeneous", "Homogeneous")
                    .required()
                    .alsoWritten("homogenous")
                    .means("Whether the plot lies within one plant community."));

    private PlotFields() {}

    private static FieldBuilder visitCode() {
        return code("site_visit_code", "Visit code", 65).alsoWritten("site_visit_id");
    }

    private static Field person(String name, String label, String task) {
        return term(name, label, Vocabulary.PERSONNEL)
                .means("Who " + task + ": a name, none if nobody did, or unknown if the name is lost.");
    }

    private static Field scope(String name, String label, String group) {
        return term(name, label, Vocabulary.SCOPE).required().means("How completely " + group + " were recorded.");
    }
}
