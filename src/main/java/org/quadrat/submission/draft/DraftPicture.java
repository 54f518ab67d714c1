package org.quadrat.submission.draft;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quadrat.picture.Picture;
import org.quadrat.picture.PictureReader;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.tabular.file.FileBytes;

/**
 * An image file that came with a draft, for a row of photos to refer to.
 *
 * @param name its path within the folder or zip
 * @param checksum null unless it has been read
 * @param open throws {@link InvalidInput} for a file that is no usable picture
 * @param ifUnused what to say if no row refers to it
 */
public record DraftPicture(
        String name, @Nullable String checksum, Function<PictureReader, Picture> open, String ifUnused) {
    /** Files that are read only if a row refers to them. */
    public static List<DraftPicture> unread(Map<String, FileBytes> files) {
        return files.entrySet().stream()
                .map(file -> new DraftPicture(
                        file.getKey(),
                        null,
                        reader -> reader.read(file.getValue()).picture(),
                        "The file is an image that no row of the photo table names."))
                .toList();
    }

    public static DraftPicture stored(String name, Picture picture) {
        return new DraftPicture(
                name,
                picture.checksum(),
                reader -> picture,
                "The picture has no visit yet, so it will not be published. Confirm one in the Photos step.");
    }

    public static DraftPicture refused(String name, String reason) {
        return new DraftPicture(
                name,
                null,
                reader -> {
                    throw new InvalidInput(reason);
                },
                reason);
    }
}
