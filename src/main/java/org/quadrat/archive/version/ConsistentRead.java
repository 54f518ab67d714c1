package org.quadrat.archive.version;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import org.quadrat.access.CurrentViewer;
import org.quadrat.access.Viewer;
import org.quadrat.database.Database;

/** Lets work of many queries see the archive as it stood at one moment. */
@ApplicationScoped
public class ConsistentRead {
    private final CurrentViewer current;
    private final Database database;

    ConsistentRead(CurrentViewer current, Database database) {
        this.current = current;
        this.database = database;
    }

    /** Runs in a new transaction. It begins as the public, because naming a viewer is a query, and isolation must be set before any. */
    public void runAs(Viewer viewer, Runnable work) {
        current.runAs(
                Viewer.PUBLIC,
                () -> QuarkusTransaction.requiringNew().run(() -> {
                    database.run(handle -> handle.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ"));
                    current.runAs(viewer, work);
                }));
    }
}
