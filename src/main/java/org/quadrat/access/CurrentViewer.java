package org.quadrat.access;

import io.quarkus.arc.Arc;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Status;
import java.util.function.Supplier;
import org.quadrat.database.Database;

/** The viewer of the running work: the request's, unless {@link #callAs} has put another in its place. */
@ApplicationScoped
public class CurrentViewer {
    private static final ThreadLocal<Viewer> STAND_IN = new ThreadLocal<>();

    private final RequestViewer request;
    private final Database database;

    CurrentViewer(RequestViewer request, Database database) {
        this.request = request;
        this.database = database;
    }

    public Viewer get() {
        Viewer standIn = STAND_IN.get();
        if (standIn != null) {
            return standIn;
        }
        return Arc.container().requestContext().isActive() ? request.get() : Viewer.PUBLIC;
    }

    /** Does work on this thread with another viewer's rights, inside the running transaction if there is one. */
    public <T> T callAs(Viewer viewer, Supplier<T> work) {
        Viewer outer = STAND_IN.get();
        Viewer before = get();
        STAND_IN.set(viewer);
        T result;
        try {
            tellTransaction(viewer);
            result = work.get();
        } catch (RuntimeException e) {
            if (inTransaction()) {
                QuarkusTransaction.setRollbackOnly(); // It still carries the stand-in's rights.
            }
            throw e;
        } finally {
            STAND_IN.set(outer);
        }
        tellTransaction(before);
        return result;
    }

    public void runAs(Viewer viewer, Runnable work) {
        callAs(viewer, () -> {
            work.run();
            return viewer;
        });
    }

    private static boolean inTransaction() {
        return QuarkusTransaction.getStatus() == Status.STATUS_ACTIVE;
    }

    private void tellTransaction(Viewer viewer) {
        if (inTransaction()) {
            database.run(handle -> ViewerSettings.apply(viewer, handle.getConnection()));
        }
    }
}
