package org.quadrat.web.submission;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.Subject;
import org.quadrat.catalog.Table;
import org.quadrat.catalog.Vocabularies;
import org.quadrat.http.download.Downloads;
import org.quadrat.http.limit.Expensive;
import org.quadrat.submission.template.WorkbookTemplate;
import org.quadrat.tabular.output.CsvOutput;
import org.quadrat.tabular.output.WorkbookOutput;

/** Blank files to fill in. */
@Path("/templates")
public class TemplatesResource {

    @CheckedTemplate(basePath = "submission")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance templates(List<Table> tables, List<Subject> further);
    }

    private final Vocabularies vocabularies;
    private final Downloads downloads;

    TemplatesResource(Vocabularies vocabularies, Downloads downloads) {
        this.vocabularies = vocabularies;
        this.downloads = downloads;
    }

    @GET
    @Produces(MediaType.TEXT_HTML)
    public TemplateInstance templates() {
        return Templates.templates(Table.akveg(), Subject.besideAkveg());
    }

    @GET
    @Path("/quadrat.xlsx")
    @Expensive(Expensive.Work.DOWNLOAD)
    public Response workbook() {
        return downloads.send(
                "quadrat.xlsx",
                WorkbookOutput.MEDIA_TYPE,
                out -> out.write(WorkbookTemplate.of(vocabularies.cached())));
    }

    @GET
    @Path("/{name}.csv")
    public Response blank(String name) {
        Table table = Wizards.table(name);
        return downloads.send(name + ".csv", Downloads.CSV, bytes -> {
            CsvOutput out = new CsvOutput(bytes);
            out.row(table.fields().stream().map(Field::name).toList());
            out.flush();
        });
    }
}
