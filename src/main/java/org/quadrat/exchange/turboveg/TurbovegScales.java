package org.quadrat.exchange.turboveg;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.quadrat.catalog.CoverScale;
import org.quadrat.exchange.intake.CoverValues;
import org.quadrat.exchange.intake.Losses;
import org.quadrat.exchange.intake.Translation;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.tabular.NamedRow;
import org.quadrat.tabular.input.ZipFolder;

/** A database's cover scales. Turboveg gives every class a percent, also on scales that do not measure cover. */
final class TurbovegScales {
    private static final Pattern OF_COVER = Pattern.compile(
            "(?i)\\b(?:braun\\W*blanquet|br\\W*bl|londo|domin|daubenmire|barkman|doing|hult|maarel|percent(?:age)?)\\b");
    private static final Pattern OF_SOMETHING_ELSE =
            Pattern.compile("(?i)presen|absen|constan|frequen|number|count|biomass|fidelity");

    private record Scale(String name, boolean ofCover, Map<String, String> percents) {}

    private final ZipFolder zip;
    private final Losses losses;
    private final CoverValues covers;
    private final Map<Integer, Scale> scales = new HashMap<>();

    TurbovegScales(Translation translation, TurbovegLists lists, List<CoverScale> ours) {
        this.zip = translation.zip();
        this.losses = translation.losses();
        this.covers = new CoverValues(translation, ours);
        lists.scalesFile().ifPresent(file -> zip.forEachRecord(file, this::add));
    }

    /** As {@link CoverValues} gives it. */
    Optional<String> percent(String scaleNumber, String code) {
        int number = numberOf(scaleNumber);
        if (number == 0) {
            return covers.inPercent(code.equalsIgnoreCase(TurbovegLayout.FULL_COVER) ? "100" : code);
        }
        Scale scale = scales.get(number);
        if (scale == null) {
            throw new InvalidInput("A plot has the cover scale “" + scaleNumber
                    + "”, which the zip does not define. Add tvscale.dbf from Turboveg's popup folder.");
        }
        String stated =
                scale.percents().getOrDefault(code, scale.percents().getOrDefault(code.toLowerCase(Locale.ROOT), ""));
        if (!scale.ofCover()) {
            return covers.askedAbout(scale.name(), code, stated);
        }
        if (stated.isEmpty()) {
            losses.name("tvscale.dbf gives no percent for these classes of " + scale.name(), code);
            return Optional.of("class " + code + " of scale " + scaleNumber);
        }
        losses.name("Classes were replaced by the percents that tvscale.dbf gives for", scale.name());
        return covers.inPercent(stated);
    }

    /** Empty for percent. */
    String nameOf(String scaleNumber) {
        Scale scale = scales.get(numberOf(scaleNumber));
        return scale == null ? "" : scale.name();
    }

    private void add(NamedRow row) {
        Map<String, String> percents = new HashMap<>();
        for (int number = 1; number <= TurbovegLayout.SCALE_CLASSES; number++) {
            if (!row.get("SCH" + number).isEmpty()) {
                percents.putIfAbsent(zip.hold(row.get("SCH" + number)), zip.hold(row.get("DEC" + number)));
            }
        }
        String name = zip.hold(StringUtils.defaultIfEmpty(row.get("SCALE_NAME"), "scale " + row.get("SCALE_NR")));
        if (numberOf(row.get("SCALE_NR")) > 0) {
            boolean ofCover = OF_COVER.matcher(name).find()
                    && !OF_SOMETHING_ELSE.matcher(name).find();
            scales.put(numberOf(row.get("SCALE_NR")), new Scale(name, ofCover, percents));
        }
    }

    /** Negative for what is no scale's number. */
    private static int numberOf(String scale) {
        return NumberUtils.toInt(scale, -1);
    }
}
