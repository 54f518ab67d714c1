package org.quadrat.api.description;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import io.smallrye.openapi.api.SmallRyeOpenAPI;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;

/** Serves our description at {@code /q/openapi}. A scan of the code would list the portal's pages, and know no table's columns. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.RUNTIME_STARTUP)
public class DescriptionFilter implements OASFilter {
    @Override
    public void filterOpenAPI(OpenAPI scanned) {
        byte[] written = ApiDescription.document().toPrettyString().getBytes(StandardCharsets.UTF_8);
        OpenAPI ours = SmallRyeOpenAPI.builder()
                .enableModelReader(false)
                .enableStandardStaticFiles(false)
                .enableAnnotationScan(false)
                .enableStandardFilter(false)
                .withCustomStaticFile(() -> new ByteArrayInputStream(written))
                .build()
                .model();
        scanned.info(ours.getInfo())
                .servers(ours.getServers())
                .security(ours.getSecurity())
                .tags(ours.getTags())
                .paths(ours.getPaths())
                .components(ours.getComponents());
    }
}
