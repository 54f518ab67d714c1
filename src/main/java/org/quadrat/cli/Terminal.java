package org.quadrat.cli;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.control.ActivateRequestContext;
import java.io.PrintWriter;
import java.sql.SQLException;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.quadrat.access.CurrentViewer;
import org.quadrat.access.Viewer;
import org.quadrat.refusal.Conflict;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.refusal.Unavailable;
import org.quadrat.taxonomy.edition.ChecklistRefused;
import picocli.CommandLine;

/** Runs a command as the operator. */
@ApplicationScoped
public class Terminal {
    private final CommandLine.IFactory beans;
    private final CurrentViewer current;

    Terminal(CommandLine.IFactory beans, CurrentViewer current) {
        this.beans = beans;
        this.current = current;
    }

    /** Returns the exit status. */
    @ActivateRequestContext
    public int run(PrintWriter out, PrintWriter err, String... args) {
        CommandLine commands =
                new CommandLine(new Commands(), beans).setOut(out).setErr(err);
        commands.setExecutionExceptionHandler((failure, command, parsed) -> {
            SQLException sql = ExceptionUtils.throwableOfType(failure, SQLException.class);
            if (sql != null) {
                err.println("The database failed, and the work in hand was not stored: " + sql.getMessage());
                return 1;
            }
            if (!(failure instanceof ChecklistRefused
                    || failure instanceof Conflict
                    || failure instanceof Unavailable
                    || failure instanceof InvalidInput)) {
                throw failure;
            }
            err.println(failure.getMessage());
            return 1;
        });
        return current.callAs(Viewer.OPERATOR, () -> commands.execute(args));
    }
}
