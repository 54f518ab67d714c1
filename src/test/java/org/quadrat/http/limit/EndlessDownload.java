package org.quadrat.http.limit;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.StreamingOutput;
import org.jboss.resteasy.reactive.RestQuery;

/** A download that goes on until its client leaves. It exists only in tests. */
@Path("/test/endless")
public class EndlessDownload {
    @GET
    @Produces(MediaType.APPLICATION_OCTET_STREAM)
    @Expensive(Expensive.Work.DOWNLOAD)
    public StreamingOutput send(@RestQuery boolean endless) {
        return out -> {
            do {
                out.write(new byte[1 << 16]);
            } while (endless);
        };
    }
}
