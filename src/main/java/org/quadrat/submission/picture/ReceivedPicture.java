package org.quadrat.submission.picture;

import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;
import org.quadrat.picture.CameraNotes;
import org.quadrat.picture.Picture;
import org.quadrat.submission.draft.DraftPicture;

/**
 * A file that a stored draft was sent as a picture, with its {@link CameraNotes}.
 *
 * @param name its path within the folder or zip
 * @param checksum null if it was refused
 */
public record ReceivedPicture(
        long pictureId,
        String name,
        @Nullable String checksum,
        @Nullable String original,
        @Nullable String refusal,
        @Nullable LocalDateTime takenAt,
        @Nullable Double latitude,
        @Nullable Double longitude,
        @Nullable Integer direction) {
    DraftPicture asDraft() {
        return checksum == null
                ? DraftPicture.refused(name, String.valueOf(refusal))
                : DraftPicture.stored(name, new Picture(checksum, original));
    }
}
