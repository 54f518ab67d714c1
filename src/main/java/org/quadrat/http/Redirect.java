package org.quadrat.http;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.NewCookie;
import jakarta.ws.rs.core.Response;
import org.apache.commons.lang3.StringUtils;
import org.quadrat.text.Urls;

/** The answer to a form that was accepted. */
public final class Redirect {
    public static final String NOTICE_COOKIE = "notice";

    private static final int NOTICE_SECONDS = 60;
    private static final int LONGEST_NOTICE = 400;

    private Redirect() {}

    /** @param path already encoded; see {@link Urls} */
    public static Response to(String path) {
        return seeOther(path).build();
    }

    /** The next page shows the notice, once. */
    public static Response to(String path, String notice) {
        return seeOther(path)
                .cookie(new NewCookie.Builder(NOTICE_COOKIE)
                        .value(Urls.encode(StringUtils.abbreviate(notice, LONGEST_NOTICE)))
                        .path("/")
                        .maxAge(NOTICE_SECONDS)
                        .httpOnly(true)
                        .sameSite(NewCookie.SameSite.LAX)
                        .build())
                .build();
    }

    /** The location stays relative, so it holds behind any proxy. */
    private static Response.ResponseBuilder seeOther(String path) {
        return Response.status(Response.Status.SEE_OTHER).header(HttpHeaders.LOCATION, path);
    }
}
