package org.quadrat.exchange.akveg;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.quadrat.archive.photo.Photos;
import org.quadrat.archive.selection.Selection;
import org.quadrat.exchange.extract.Readme;
import org.quadrat.picture.Picture;
import org.quadrat.picture.PictureStore;
import org.quadrat.tabular.output.ZipOutput;

/** The pictures that go into the zip beside the table of photos. */
@ApplicationScoped
class BundledPictures {
    private final Photos photos;
    private final PictureStore store;

    BundledPictures(Photos photos, PictureStore store) {
        this.photos = photos;
        this.store = store;
    }

    List<Photos.BestFile> of(Selection selection) {
        return photos.filesOf(selection);
    }

    static void describe(List<Photos.BestFile> files, Readme readme) {
        if (!files.isEmpty()) {
            boolean originals = files.stream().anyMatch(file -> !file.fileName().equals(file.checksum()));
            readme.section(
                    "Photos",
                    List.of(
                            "The folder photos has the picture of each row of photo, named by the row's checksum.",
                            originals
                                    ? "Those of your own projects are the originals, whose metadata may hold the true position. Sign out to download copies without metadata."
                                    : "They are copies without metadata."));
        }
    }

    void addTo(ZipOutput zip, List<Photos.BestFile> files) {
        for (Photos.BestFile file : files) {
            zip.addCompressed(
                    "photos/" + file.checksum() + "." + Picture.extensionOf(file.fileName()),
                    out -> store.copyTo(file.fileName(), out));
        }
    }
}
