package org.quadrat.catalog;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The 13 data tables, parents before their children. */
@SuppressWarnings("ImmutableEnumChecker") // The lists and the map are unmodifiable.
public enum Table {
    PROJECT("Projects", "Who collected the data, when and why.", PlotFields.PROJECT, "project_code", "project_code"),
    SITE("Sites", "Where each plot lies and how it was laid out.", PlotFields.SITE, "site_code", "site_code"),
    SITE_VISIT(
            "Visits",
            "Each survey of a site: its date, crew and scope.",
            PlotFields.SITE_VISIT,
            "site_visit_code",
            "site_visit_code"),
    VEGETATION_COVER(
            "Vegetation cover",
            "Cover of each plant, moss and lichen.",
            VegetationFields.VEGETATION_COVER,
            "vegetation_cover_id",
            "site_visit_code cover_type name_original name_adjudicated dead_status"),
    ABIOTIC_TOP_COVER(
            "Abiotic top cover",
            "Non-living surfaces that show from above.",
            VegetationFields.ABIOTIC_TOP_COVER,
            "abiotic_cover_id",
            "site_visit_code abiotic_element"),
    WHOLE_TUSSOCK_COVER(
            "Whole tussock cover",
            "Ground taken up by tussocks.",
            VegetationFields.WHOLE_TUSSOCK_COVER,
            "tussock_id",
            "site_visit_code cover_type"),
    GROUND_COVER(
            "Ground cover",
            "What lies at the soil surface.",
            VegetationFields.GROUND_COVER,
            "ground_cover_id",
            "site_visit_code ground_element"),
    STRUCTURAL_GROUP_COVER(
            "Structural group cover",
            "Cover of groups of plants of like form.",
            VegetationFields.STRUCTURAL_GROUP_COVER,
            "structural_cover_id",
            "site_visit_code cover_type structural_group"),
    TREE_STRUCTURE(
            "Tree structure",
            "Height, size and number of trees by crown class.",
            VegetationFields.TREE_STRUCTURE,
            "tree_structure_id",
            ""),
    SHRUB_STRUCTURE(
            "Shrub structure",
            "Height, size and number of shrubs by stratum.",
            VegetationFields.SHRUB_STRUCTURE,
            "shrub_structure_id",
            ""),
    ENVIRONMENT(
            "Environment",
            "Landform, water, disturbance and soil summary.",
            EnvironmentFields.ENVIRONMENT,
            "environment_id",
            "site_visit_code"),
    SOIL_METRICS(
            "Soil metrics",
            "pH, conductivity and temperature by depth.",
            EnvironmentFields.SOIL_METRICS,
            "soil_metric_id",
            "site_visit_code water_measurement measure_depth_cm"),
    SOIL_HORIZONS(
            "Soil horizons",
            "The layers of the soil profile.",
            EnvironmentFields.SOIL_HORIZONS,
            "soil_horizon_id",
            "site_visit_code horizon_order");

    private final String label;
    private final String description;
    private final List<Field> fields;
    private final String primaryKey;
    private final List<Field> key;
    private final Map<String, Integer> positions;

    Table(String label, String description, List<Field> fields, String primaryKey, String key) {
        this.label = label;
        this.description = description;
        this.fields = fields;
        this.primaryKey = primaryKey;
        this.positions = IntStream.range(0, fields.size())
                .boxed()
                .collect(Collectors.toUnmodifiableMap(index -> fields.get(index).name(), index -> index));
        this.key = key.isEmpty()
                ? List.of()
                : Stream.of(key.split(" ")).map(this::field).toList();
    }

    public static Optional<Table> named(String tableName) {
        return Stream.of(values())
                .filter(it -> it.tableName().equals(tableName))
                .findFirst();
    }

    /** The ten tables whose rows belong to a visit. */
    public static List<Table> observations() {
        return Stream.of(values()).filter(Table::isObservation).toList();
    }

    public String tableName() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return label;
    }

    public String description() {
        return description;
    }

    public List<Field> fields() {
        return fields;
    }

    /** The column that identifies a stored row: a code, or a serial number in the order of publication. */
    public String primaryKey() {
        return primaryKey;
    }

    /** The fields that no two rows may share. Empty where rows may repeat. */
    public List<Field> key() {
        return key;
    }

    /** The field of a project, site or visit that names its project. */
    public String projectField() {
        return this == SITE ? "establishing_project_code" : "project_code";
    }

    public boolean isObservation() {
        return compareTo(SITE_VISIT) > 0;
    }

    /** Whether rows name a taxon, by {@code name_original} and {@code name_adjudicated}. */
    public boolean holdsTaxa() {
        return has("name_original");
    }

    public boolean has(String fieldName) {
        return positions.containsKey(fieldName);
    }

    public Field field(String fieldName) {
        return fields.get(indexOf(fieldName));
    }

    /** A row's cells, with those of the named fields changed. */
    public List<String> cellsWith(List<String> cells, Map<String, String> changed) {
        return IntStream.range(0, fields.size())
                .mapToObj(i -> changed.getOrDefault(fields.get(i).name(), cells.get(i)))
                .toList();
    }

    public int indexOf(String fieldName) {
        Integer position = positions.get(fieldName);
        if (position == null) {
            throw new IllegalArgumentException(tableName() + " has no field " + fieldName);
        }
        return position;
    }
}
