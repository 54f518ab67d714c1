package org.quadrat.web.map;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Set;
import org.jboss.resteasy.reactive.Cache;
import org.jboss.resteasy.reactive.RestPath;
import org.quadrat.refusal.NoSuchRecord;

/** The land and place names of an operator whose region the bundled base map does not cover. */
@Path(BaseMapResource.PATH)
public class BaseMapResource {

    static final String PATH = "/map/base";
    private static final Set<String> FILES = Set.of("land.topo.json", "places.json");

    private final MapSettings settings;

    BaseMapResource(MapSettings settings) {
        this.settings = settings;
    }

    @GET
    @Path("/{file}")
    @Produces(MediaType.APPLICATION_JSON)
    @Cache(maxAge = 3600)
    public byte[] file(@RestPath String file) throws IOException {
        return Files.readAllBytes(settings.baseFolder()
                .filter(folder -> FILES.contains(file))
                .map(folder -> folder.resolve(file))
                .filter(Files::isRegularFile)
                .orElseThrow(() -> new NoSuchRecord("base map")));
    }
}
