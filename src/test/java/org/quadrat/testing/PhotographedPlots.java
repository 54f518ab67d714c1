package org.quadrat.testing;

import org.apache.commons.lang3.ArrayUtils;
import org.quadrat.catalog.Table;

/** Invented plots with photos, and the way to find those again. */
public final class PhotographedPlots {
    private PhotographedPlots() {}

    /** With one photo at site A, whose picture is {@link #picture} of the code. */
    public static InventedPlots of(String code) {
        return new InventedPlots(code).withPhoto();
    }

    /** It was taken on its side, at a place and time that its metadata give. */
    public static byte[] picture(String description) {
        return new InventedPicture(description)
                .oriented(6)
                .placed(64.123456, -147.654321)
                .takenAt("2019:07:14 10:30:00")
                .jpeg();
    }

    /** Adds a photo like the first, with a picture of its own, and these fields and values changed. */
    public static InventedPlots add(InventedPlots plots, String fileName, String... changes) {
        plots.copy(Table.PHOTO, 0, ArrayUtils.addAll(changes, "file_name", fileName));
        return plots.withFile(fileName, picture(plots.code() + fileName));
    }

    /** The checksum of the visit's first photo, whoever may see it. */
    public static String checksum(String visit) {
        return OwnerSql.value("SELECT checksum FROM photo WHERE site_visit_code = ? ORDER BY photo_id LIMIT 1", visit);
    }
}
