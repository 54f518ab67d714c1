package org.quadrat.submission.draft;

/** A draft that streams from files, which stay open until it is closed. */
public interface OpenDraft extends AutoCloseable {
    Draft draft();

    @Override
    void close();
}
