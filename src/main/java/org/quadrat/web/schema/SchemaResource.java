package org.quadrat.web.schema;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.quadrat.archive.query.TableRows;
import org.quadrat.catalog.Table;

@Path("/")
@Produces(MediaType.TEXT_HTML)
public class SchemaResource {
    private static final SchemaDiagram DIAGRAM = SchemaDiagram.draw();

    @CheckedTemplate(basePath = "schema")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance schema(SchemaDiagram diagram, List<Table> tables);

        static native TemplateInstance dictionary(List<TermList> lists);
    }

    private final TableRows rows;

    SchemaResource(TableRows rows) {
        this.rows = rows;
    }

    @GET
    @Path("schema")
    public String schema() {
        return Templates.schema(DIAGRAM, List.of(Table.values())).render();
    }

    @GET
    @Path("dictionary")
    public String dictionary() {
        return Templates.dictionary(TermList.read(rows)).render();
    }
}
