package org.quadrat.submission.check;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.quadrat.catalog.Table;
import org.quadrat.picture.Picture;
import org.quadrat.picture.PictureReader;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.submission.draft.DraftPicture;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.finding.Findings;
import org.quadrat.submission.finding.Place;
import org.quadrat.submission.finding.Problem;

/**
 * Finds each photo's picture, and sets its checksum. A row can only have a picture that came with the draft, or that the
 * revised project has published, so knowing the checksum of any other is of no use.
 */
final class PhotoPictures implements Rule {
    private static final String CHECKSUM = "checksum";
    private static final String FILE_NAME = "file_name";

    private final List<DraftPicture> given;
    private final PictureReader reader;
    private final Supplier<Map<String, Picture>> askPublished;
    private final Findings findings;
    private final PictureFiles<DraftPicture> files;
    /** Null for one that gave no picture. The others are without their files, which would fill the memory. */
    private final IdentityHashMap<DraftPicture, @Nullable Picture> used = new IdentityHashMap<>();

    private @Nullable Map<String, Picture> published;

    /** @param askPublished the revised projects' pictures, by checksum */
    PhotoPictures(
            List<DraftPicture> given,
            PictureReader reader,
            Supplier<Map<String, Picture>> askPublished,
            Findings findings) {
        this.given = given;
        this.reader = reader;
        this.askPublished = askPublished;
        this.findings = findings;
        this.files = new PictureFiles<>(given, DraftPicture::name, DraftPicture::checksum);
    }

    @Override
    public void check(CheckedRow row) {
        if (row.table() != Table.PHOTO) {
            return;
        }
        if (row.text("name_original") == null && row.text("name_adjudicated") != null) {
            row.report(Problem.MISSING_VALUE, "name_original", "Give the plant's name as the crew wrote it, too.");
        }
        String checksum = row.text(CHECKSUM);
        String name = row.text(FILE_NAME);
        if (name == null) {
            return;
        }
        try {
            Picture picture = checksum == null ? named(name) : withChecksum(checksum, name);
            row.set(CHECKSUM, picture.checksum());
            row.attach(picture);
        } catch (InvalidInput refusal) {
            row.report(Problem.NO_PICTURE, FILE_NAME, String.valueOf(refusal.getMessage()));
        }
    }

    @Override
    public void finish(Table table) {
        if (table == Table.PHOTO) {
            given.stream()
                    .filter(picture -> !used.containsKey(picture))
                    .forEach(picture -> findings.add(
                            Finding.of(Problem.FILE_SKIPPED, Place.ofFile(picture.name()), picture.ifUnused())));
        }
    }

    private Picture withChecksum(String checksum, String name) {
        List<DraftPicture> found = files.withChecksum(checksum);
        if (!found.isEmpty()) {
            found.forEach(twin -> used.putIfAbsent(twin, null));
            return open(found.get(0));
        }
        if (published == null) {
            published = askPublished.get();
        }
        Picture picture = published.containsKey(checksum) ? published.get(checksum) : named(name);
        if (!picture.checksum().equals(checksum)) {
            throw new InvalidInput(
                    "The picture of this name has another checksum. If it is the right one, empty the checksum.");
        }
        return picture;
    }

    private Picture named(String name) {
        List<DraftPicture> found = files.named(name);
        if (found.isEmpty()) {
            throw new InvalidInput("No such picture came with the data. Put it in the same folder or zip, "
                    + "or add it in the Photos step.");
        }
        if (found.size() > 1) {
            throw new InvalidInput("Several pictures have this name, such as %s and %s. Give its folder too."
                    .formatted(found.get(0).name(), found.get(1).name()));
        }
        return open(found.get(0));
    }

    private Picture open(DraftPicture file) {
        Picture known = used.putIfAbsent(file, null);
        Picture picture = Objects.requireNonNullElseGet(known, () -> file.open().apply(reader));
        used.put(file, new Picture(picture.checksum(), picture.original()));
        return picture;
    }
}
