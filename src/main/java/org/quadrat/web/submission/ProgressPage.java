package org.quadrat.web.submission;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.quadrat.submission.status.Progress;
import org.quadrat.submission.status.StillChecking;
import org.quadrat.submission.store.Submission;

/** Stands in for any page of a submission whose check is still running. */
class ProgressPage {
    private static final int SECONDS_BETWEEN_LOOKS = 1;

    @CheckedTemplate(basePath = "submission")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance progress(Submission submission, Progress progress);
    }

    /** The browser asks again by itself, with or without JavaScript, until the page that it wanted is ready. */
    @ServerExceptionMapper
    Response progress(StillChecking checking) {
        return Response.ok(
                        Templates.progress(checking.submission(), checking.progress())
                                .render(),
                        "text/html;charset=UTF-8")
                .header("Refresh", SECONDS_BETWEEN_LOOKS)
                .build();
    }
}
