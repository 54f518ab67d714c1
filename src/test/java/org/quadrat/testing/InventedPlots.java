package org.quadrat.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.Table;
import org.quadrat.tabular.output.CsvOutput;

/** A small, clean, invented dataset that fills all 13 tables, for a test to break in one way. Rows count from 0. */
public final class InventedPlots {
    private static final String TABLES = """
            project
            project_code,project_name,originator,funder,manager,completion,year_start,year_end,project_description,private
            @,Invented plots @,Example Institute,Example Institute,unknown,finished,2019,2020,Invented for a test.,FALSE

            site
            site_code,establishing_project_code,perspective,cover_method,h_datum,latitude_dd,longitude_dd,h_error_m,positional_accuracy,plot_dimensions_m,location_type
            @-A,@,ground,line-point intercept,NAD83,64.#1,-147.85,3,consumer grade GPS,10×10,random
            @-B,@,ground,line-point intercept,NAD83,64.#2,-148.1,3,consumer grade GPS,10×10,random

            site_visit
            site_visit_code,project_code,site_code,data_tier,observe_date,veg_observer,structural_class,scope_vascular,scope_bryophyte,scope_lichen,homogeneous
            @-A_20190714,@,@-A,vegetation classification,2019-07-14,unknown,low shrub,exhaustive,none,none,TRUE
            @-B_20190715,@,@-B,vegetation classification,2019-07-15,unknown,low shrub,exhaustive,none,none,TRUE

            vegetation_cover
            site_visit_code,name_original,cover_type,dead_status,cover_percent
            @-A_20190714,Salix pulchra,absolute foliar cover,FALSE,40
            @-A_20190714,Picea mariana,absolute foliar cover,FALSE,0
            @-B_20190715,Empetrum nigrum,absolute foliar cover,FALSE,12.5

            abiotic_top_cover
            site_visit_code,abiotic_element,cover_percent
            @-A_20190714,water,10

            whole_tussock_cover
            site_visit_code,cover_type,cover_percent
            @-A_20190714,absolute canopy cover,5

            ground_cover
            site_visit_code,ground_element,cover_percent
            @-A_20190714,biotic,90
            @-A_20190714,water,10

            structural_group_cover
            site_visit_code,cover_type,structural_group,cover_percent
            @-A_20190714,absolute foliar cover,low shrub,40

            tree_structure
            site_visit_code,name_original,crown_class,height_cm,cover_type,cover_percent,number_stems
            @-A_20190714,Picea mariana,dominant,300,absolute foliar cover,1,2

            shrub_structure
            site_visit_code,name_original,shrub_class,height_cm,cover_type,cover_percent
            @-A_20190714,Salix pulchra,low,80,absolute foliar cover,40

            environment
            site_visit_code,moisture_regime,drainage,disturbance,depth_water_cm,surface_water
            @-A_20190714,hygric,poorly drained,none,4,TRUE

            soil_metrics
            site_visit_code,water_measurement,measure_depth_cm,ph
            @-A_20190714,FALSE,10,5.25

            soil_horizons
            site_visit_code,horizon_order,thickness_cm,depth_upper_cm,depth_lower_cm,depth_extend,horizon_primary_code,gravel_percent
            @-A_20190714,1,10,0,10,FALSE,O,0
            @-A_20190714,2,20,10,30,TRUE,B,60
            """;

    private final String code;
    private final Map<Table, List<Map<String, String>>> tables = new EnumMap<>(Table.class);

    /** The project has this code, and its sites are CODE-A and CODE-B, at a latitude of their own. */
    public InventedPlots(String code) {
        this.code = code;
        String text =
                TABLES.replace("@", code).replace("#", "%06d".formatted(Math.floorMod(code.hashCode(), 1_000_000)));
        for (String block : text.split("\n\n")) {
            List<String> lines = block.lines().toList();
            String[] headings = lines.get(1).split(",");
            tables.put(
                    Table.named(lines.get(0)).orElseThrow(),
                    new ArrayList<>(lines.stream()
                            .skip(2)
                            .map(line -> {
                                String[] cells = line.split(",");
                                Map<String, String> row = new HashMap<>();
                                IntStream.range(0, cells.length).forEach(i -> row.put(headings[i], cells[i]));
                                return row;
                            })
                            .toList()));
        }
    }

    public String code() {
        return code;
    }

    /** The code of the visit that has rows in every table. */
    public String visit() {
        return code + "-A_20190714";
    }

    public Map<String, String> row(Table table, int row) {
        return tables.get(table).get(row);
    }

    public InventedPlots set(Table table, int row, String field, String value) {
        row(table, row).put(field, value);
        return this;
    }

    /** Adds a copy of a row, with the given fields and values changed. */
    public InventedPlots copy(Table table, int row, String... changes) {
        Map<String, String> copy = new HashMap<>(row(table, row));
        for (int i = 0; i < changes.length; i += 2) {
            copy.put(changes[i], changes[i + 1]);
        }
        tables.get(table).add(copy);
        return this;
    }

    public InventedPlots drop(Table table, int row) {
        tables.get(table).remove(row);
        return this;
    }

    public InventedPlots only(Table... kept) {
        tables.keySet().retainAll(List.of(kept));
        return this;
    }

    public byte[] csv(Table table) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (CsvOutput out = new CsvOutput(bytes)) {
            List<String> fields = table.fields().stream().map(Field::name).toList();
            out.row(fields);
            tables.get(table)
                    .forEach(row -> out.row(fields.stream()
                            .map(field -> row.getOrDefault(field, ""))
                            .toList()));
        }
        return bytes.toByteArray();
    }

    public Path writeTo(Path parent) {
        try {
            Path folder = Files.createTempDirectory(parent, code);
            for (Table table : tables.keySet()) {
                Files.write(folder.resolve(table.tableName() + ".csv"), csv(table));
            }
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public byte[] zip() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Table table : tables.keySet()) {
                zip.putNextEntry(new ZipEntry(table.tableName() + ".csv"));
                zip.write(csv(table));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
