package org.quadrat.web.photo;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.EntityTag;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import org.quadrat.archive.photo.Photos;
import org.quadrat.http.download.Downloads;
import org.quadrat.http.limit.Expensive;
import org.quadrat.picture.Picture;
import org.quadrat.picture.PictureStore;
import org.quadrat.refusal.NoSuchRecord;

/** A picture by its checksum: copies without metadata for whoever may see it, and the original for insiders. */
@Path("/photos")
public class PhotoResource {
    private static final String JPEG = "image/jpeg";

    private final PictureStore store;
    private final Photos photos;
    private final Downloads downloads;

    PhotoResource(PictureStore store, Photos photos, Downloads downloads) {
        this.store = store;
        this.photos = photos;
        this.downloads = downloads;
    }

    @GET
    @Path("/{id}")
    public Response copy(String id, Request request) {
        return show(checksum(id), request);
    }

    @GET
    @Path("/{id}/small")
    public Response thumbnail(String id, Request request) {
        return show(Picture.thumbnailOf(checksum(id)), request);
    }

    @GET
    @Path("/{id}/original")
    @Expensive(Expensive.Work.DOWNLOAD)
    public Response original(String id) {
        String file = photos.originalOf(checksum(id)).orElseThrow(() -> new NoSuchRecord("photo"));
        String extension = Picture.extensionOf(file);
        return downloads.send(
                "original-" + id + "." + extension,
                extension.equals("png") ? "image/png" : JPEG,
                out -> store.copyTo(file, out));
    }

    /** A browser may keep it, but asks each time whether it may still show it. A slow client holds no connection. */
    private Response show(String file, Request request) {
        store.require(file);
        EntityTag tag = new EntityTag(file);
        Response.ResponseBuilder unchanged = request.evaluatePreconditions(tag);
        if (unchanged != null) {
            return unchanged.build();
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        store.copyTo(file, bytes);
        return Response.ok(bytes.toByteArray(), JPEG).tag(tag).build();
    }

    private static String checksum(String id) {
        if (!Picture.isChecksum(id)) {
            throw new NoSuchRecord("photo");
        }
        return id;
    }
}
