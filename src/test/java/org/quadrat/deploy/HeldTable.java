package org.quadrat.deploy;

import org.jdbi.v3.core.Handle;

/** A lock that stops other work at the moment when it comes to a table, until this is closed. */
final class HeldTable implements AutoCloseable {

    private final Home home;
    private final Handle holder;

    /** @param mode {@code SHARE} stops writers, and {@code ACCESS EXCLUSIVE} readers too */
    HeldTable(Home home, String table, String mode) {
        this.home = home;
        holder = home.database("quadrat").begin();
        holder.execute("LOCK " + table + " IN " + mode + " MODE");
    }

    /** Waits until that many transactions stand still, here or behind each other. */
    void awaitWaiting(int transactions) {
        Home.await("work to reach the lock", () -> home.count("pg_locks WHERE NOT granted") >= transactions);
    }

    @Override
    public void close() {
        holder.rollback().close();
    }
}
