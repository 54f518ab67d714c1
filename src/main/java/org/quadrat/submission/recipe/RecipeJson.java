package org.quadrat.submission.recipe;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.quadrat.catalog.Table;
import org.quadrat.submission.draft.Conventions;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.finding.Place;
import org.quadrat.submission.finding.Problem;
import org.quadrat.submission.reading.CrossTable;
import org.quadrat.submission.reading.Layout;
import org.quadrat.submission.reading.Targets;
import org.quadrat.tabular.FileLimits;

/** Recipes as people and scripts write them. Unlike a stored one, such a recipe may hold anything. */
public final class RecipeJson {
    public static final int MOST_BYTES = 4 << 20;

    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(SerializationFeature.INDENT_OUTPUT)
            .defaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
            .withConfigOverride(
                    Map.class, it -> it.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY, Nulls.FAIL)))
            .withConfigOverride(
                    List.class, it -> it.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY, Nulls.FAIL)))
            .withConfigOverride(Conventions.class, it -> it.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.FAIL)))
            .withConfigOverride(Layout.class, it -> it.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.FAIL)))
            .withConfigOverride(
                    CrossTable.Orientation.class, it -> it.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.FAIL)))
            .build();

    /** @param recipe null if there are findings */
    public record Parsed(@Nullable Recipe recipe, List<Finding> findings) {}

    private RecipeJson() {}

    public static String write(Recipe recipe) {
        return Uncheck.get(() -> MAPPER.writeValueAsString(recipe));
    }

    /** @param name what findings call it */
    public static Parsed read(InputStream json, String name) throws IOException {
        byte[] bytes = json.readNBytes(MOST_BYTES + 1);
        List<String> faults = new ArrayList<>();
        Recipe recipe = null;
        try {
            recipe = bytes.length > MOST_BYTES ? null : MAPPER.readValue(bytes, Recipe.class);
            if (recipe == null) {
                faults.add("A recipe is a JSON object of at most 4 MB, with sheets and answers.");
            } else {
                recipe.sheets().forEach(sheet -> check(sheet, faults));
            }
        } catch (JsonMappingException misfit) {
            String path = misfit.getPath().stream()
                    .map(step -> step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName())
                    .collect(joining());
            faults.add("This is not a recipe: “" + StringUtils.abbreviate("recipe" + path, 200)
                    + "” is unknown, missing or of the wrong kind.");
        } catch (IOException notJson) {
            faults.add(
                    notJson instanceof JsonProcessingException syntax && syntax.getLocation() != null
                            ? "This is not JSON. See line "
                                    + syntax.getLocation().getLineNr() + "."
                            : "This is not JSON.");
        }
        return new Parsed(
                faults.isEmpty() ? recipe : null,
                faults.stream()
                        .map(fault -> Finding.of(Problem.INVALID_RECIPE, Place.ofFile(name), fault))
                        .toList());
    }

    private static void check(SheetRecipe sheet, List<String> faults) {
        if (StringUtils.isEmpty(sheet.name())) {
            faults.add("Each sheet needs its name.");
        }
        faultsIn(sheet.layout()).forEach(fault -> faults.add(sheet.name() + ": " + fault));
    }

    /** A sentence for each thing that no sheet could be read by. */
    public static List<String> faultsIn(Layout layout) {
        Table table = layout.table();
        CrossTable cross = layout.crossTable();
        List<String> faults = Stream.of(
                        layout.columns().values(),
                        layout.fixedValues().keySet(),
                        cross == null ? List.<String>of() : cross.rows().values())
                .flatMap(Collection::stream)
                .flatMap(targets ->
                        table == null && !targets.contains(":") ? Targets.split(targets).stream() : Stream.of(targets))
                .filter(target -> table == null ? !Targets.exists(target) : !target.isEmpty() && !table.has(target))
                .distinct()
                .map(target -> "“" + StringUtils.abbreviate(target, 80) + "” is no place that a column can go to.")
                .collect(Collectors.toCollection(ArrayList::new));
        if (layout.headerRow() < 0
                || layout.columns().keySet().stream()
                        .anyMatch(column -> column < 0 || column >= FileLimits.DEFAULT.columns())) {
            faults.add("The row of headings and the columns are counted from 0, and within the limits of a file.");
        }
        String encoding = layout.encoding();
        if (encoding != null
                && Charset.availableCharsets().values().stream()
                        .noneMatch(it -> it.name().equalsIgnoreCase(encoding)
                                || it.aliases().contains(encoding))) {
            faults.add("“" + StringUtils.abbreviate(encoding, 80) + "” is no encoding.");
        }
        BigDecimal belowOne = layout.conventions().belowOnePercent();
        if (belowOne != null
                && (Math.abs(belowOne.scale()) > 3
                        || belowOne.signum() < 0
                        || belowOne.compareTo(BigDecimal.ONE) > 0)) {
            faults.add("The cover for <1 must be a number from 0 to 1, such as 0.5.");
        }
        return faults;
    }
}
