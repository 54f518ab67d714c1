package org.quadrat.exchange.turboveg;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.lang3.math.NumberUtils;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.tabular.NamedRow;
import org.quadrat.tabular.input.ZipFolder;

/** The species list and the cover scales that a database's numbers and codes refer to. */
final class TurbovegLists {
    private final ZipFolder zip;
    private final Map<String, String> names = new HashMap<>();
    private final Map<Integer, Map<String, String>> scales = new HashMap<>();

    TurbovegLists(ZipFolder zip) throws IOException {
        this.zip = zip;
        Map<String, String> settings = new HashMap<>();
        if (!zip.find("tvwin.dbf").isEmpty()) {
            zip.forEachRecord(file("tvwin.dbf", "", "the settings"), row -> settings.putAll(row.cells()));
        }
        zip.forEachRecord(
                file(
                        "species.dbf",
                        settings.getOrDefault("FLORA", ""),
                        "the species list, from Turboveg's species folder"),
                row -> names.put(zip.hold(row.get("SPECIES_NR")), zip.hold(row.get("ABBREVIAT", "SHORTNAME"))));
        if (!zip.find("tvscale.dbf").isEmpty()) {
            zip.forEachRecord(
                    file("tvscale.dbf", settings.getOrDefault("DICTIONARY", "popup"), "the cover scales"),
                    this::addScale);
        }
    }

    /** The one file of this name, or of several the one in that folder. */
    String file(String name, String folder, String contents) {
        List<String> all = zip.find(name);
        List<String> found = all.size() > 1 && !folder.isEmpty() ? zip.find(folder + "/" + name) : all;
        if (found.size() != 1) {
            throw new InvalidInput(
                    "The zip must hold one %s, with %s, and holds %d. Zip the database with its own lists and send it again."
                            .formatted(name, contents, all.size()));
        }
        return found.get(0);
    }

    String name(String speciesNumber) {
        String name = names.get(speciesNumber);
        if (name == null) {
            throw new InvalidInput("The species list has no number " + speciesNumber
                    + ". Send the list with which the database was made.");
        }
        return name;
    }

    /** A class that its scale lacks comes back as text that cannot be taken for a percent. */
    String percent(String scaleNumber, String code) {
        int number = numberOf(scaleNumber);
        if (number == 0) {
            return code.equalsIgnoreCase(TurbovegLayout.FULL_COVER) ? "100" : code;
        }
        Map<String, String> scale = scales.get(number);
        if (scale == null) {
            throw new InvalidInput("A plot has the cover scale “" + scaleNumber
                    + "”, which the zip does not define. Add tvscale.dbf from Turboveg's popup folder.");
        }
        return scale.getOrDefault(
                code, scale.getOrDefault(code.toLowerCase(Locale.ROOT), "class " + code + " of scale " + scaleNumber));
    }

    private void addScale(NamedRow row) {
        Map<String, String> percents = new HashMap<>();
        for (int number = 1; number <= TurbovegLayout.SCALE_CLASSES; number++) {
            if (!row.get("SCH" + number).isEmpty()) {
                percents.putIfAbsent(zip.hold(row.get("SCH" + number)), zip.hold(row.get("DEC" + number)));
            }
        }
        if (numberOf(row.get("SCALE_NR")) > 0) {
            scales.put(numberOf(row.get("SCALE_NR")), percents);
        }
    }

    /** Negative for what is no scale's number. */
    private static int numberOf(String scale) {
        return NumberUtils.toInt(scale, -1);
    }
}
