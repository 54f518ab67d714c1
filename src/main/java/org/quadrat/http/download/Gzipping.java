package org.quadrat.http.download;

import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.output.TeeOutputStream;

/** Whether a download is gzipped in the file that is kept, and on the wire. */
enum Gzipping {
    /** Zips and workbooks are compressed already. */
    NEITHER,
    FILE_ONLY,
    BOTH;

    private static final int BUFFER_BYTES = 64 * 1024;
    private static final Pattern GZIP_ACCEPTED = Pattern.compile("(?i)\\s*gzip\\s*(;\\s*q=(?![0.]+\\s*$).*)?");

    static Gzipping of(String mediaType, HttpServerRequest request) {
        if (!mediaType.startsWith("text/") && !mediaType.endsWith("+json") && !mediaType.endsWith("+xml")) {
            return NEITHER;
        }
        boolean accepted = request.headers().getAll(HttpHeaders.ACCEPT_ENCODING).stream()
                .flatMap(codings -> Stream.of(codings.split(",", -1)))
                .anyMatch(GZIP_ACCEPTED.asMatchPredicate());
        return accepted ? BOTH : FILE_ONLY;
    }

    Response.ResponseBuilder describe(Response.ResponseBuilder answer) {
        answer.header(HttpHeaders.VARY, HttpHeaders.ACCEPT_ENCODING);
        return this == BOTH ? answer.encoding("gzip") : answer;
    }

    /** Takes the download as it is made. */
    OutputStream toBoth(OutputStream client, OutputStream file) throws IOException {
        return switch (this) {
            case NEITHER -> new TeeOutputStream(client, file);
            case FILE_ONLY -> new TeeOutputStream(client, gzip(file));
            case BOTH -> gzip(new TeeOutputStream(client, file));
        };
    }

    void resend(InputStream file, OutputStream client) throws IOException {
        try (InputStream bytes = this == FILE_ONLY ? new GZIPInputStream(file, BUFFER_BYTES) : file) {
            IOUtils.copy(bytes, client, BUFFER_BYTES);
        }
    }

    private static OutputStream gzip(OutputStream target) throws IOException {
        return new GZIPOutputStream(target, BUFFER_BYTES) {
            {
                def.setLevel(Deflater.BEST_SPEED); // Any other is slower than the database.
            }
        };
    }
}
