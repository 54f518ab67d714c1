package org.quadrat.web.page;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import java.util.function.Function;
import java.util.function.Supplier;
import org.quadrat.refusal.Conflict;
import org.quadrat.refusal.InvalidInput;

/** Answers a form whose work may be refused. */
public final class Forms {
    private Forms() {}

    /** The work's answer, or else the form again with the reason beside one control, so that nothing typed is lost. */
    public static Response attempt(
            Supplier<Response> work, String controlId, Function<FormErrors, TemplateInstance> form) {
        try {
            return work.get();
        } catch (InvalidInput | Conflict refusal) {
            return Response.status(refusal instanceof Conflict ? Response.Status.CONFLICT : Response.Status.BAD_REQUEST)
                    .entity(form.apply(new FormErrors().add(controlId, String.valueOf(refusal.getMessage()))))
                    .build();
        }
    }
}
