package org.quadrat.api.submission;

import static java.util.stream.Collectors.joining;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.RestQuery;
import org.quadrat.access.CurrentViewer;
import org.quadrat.access.Viewer;
import org.quadrat.catalog.Table;
import org.quadrat.http.download.Downloads;
import org.quadrat.http.limit.Expensive;
import org.quadrat.refusal.Choices;
import org.quadrat.submission.UploadLimits;
import org.quadrat.submission.draft.Conventions;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.reading.Hints;
import org.quadrat.submission.upload.CleanCopy;
import org.quadrat.submission.upload.LayoutChoices;
import org.quadrat.tabular.output.CsvOutput;

@Path("/api/v1/read")
public class ReadResource {
    private static final int UNPROCESSABLE = 422;

    private final CleanCopy copy;
    private final UploadLimits limits;
    private final CurrentViewer current;

    ReadResource(CleanCopy copy, UploadLimits limits, CurrentViewer current) {
        this.copy = copy;
        this.limits = limits;
        this.current = current;
    }

    @POST
    @Expensive(Expensive.Work.COMPUTATION)
    public Response read(
            @RestQuery @DefaultValue("") String table,
            @RestQuery @DefaultValue("") String encoding,
            @RestQuery("decimal_mark") @DefaultValue("") String decimalMark,
            @RestQuery("date_order") @DefaultValue("") String dateOrder,
            @RestQuery @DefaultValue("") String datum,
            @RestQuery("cover_scale") @DefaultValue("") String coverScale,
            @RestQuery("below_one") @DefaultValue("") String belowOne,
            InputStream bytes)
            throws IOException {
        Viewer viewer = current.get();
        viewer.require(viewer.isContributor() || viewer.isStaff(), "This is for contributors.");
        Hints hints = new Hints(
                Choices.optional("table", table, Table.class), Map.of(), LayoutChoices.encoding(encoding), null, null);
        Conventions stated = LayoutChoices.conventions(decimalMark, dateOrder, Map.of(), datum, coverScale, belowOne);
        var csv = Files.createTempFile("quadrat-read", ".csv");
        boolean sent = false;
        try (RequestBody body = RequestBody.of(bytes, limits)) {
            List<Finding> findings;
            try (CsvOutput out = new CsvOutput(Files.newOutputStream(csv))) {
                findings = copy.write(body.file(), hints, stated::orElse, out);
            }
            List<Finding> errors = findings.stream().filter(Finding::isError).toList();
            if (!errors.isEmpty()) {
                Finding first = errors.get(0);
                return Blocked.answer(
                        UNPROCESSABLE,
                        "Unprocessable Content",
                        first.place() + ": " + first.message(),
                        errors,
                        List.of());
            }
            sent = true;
            return Response.ok(Files.newInputStream(csv, StandardOpenOption.DELETE_ON_CLOSE), Downloads.CSV)
                    .header(
                            "Quadrat-Warnings",
                            findings.stream()
                                    .map(it -> it.problem().code())
                                    .distinct()
                                    .collect(joining(", ")))
                    .build();
        } finally {
            if (!sent) {
                Files.delete(csv);
            }
        }
    }
}
