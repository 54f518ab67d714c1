package org.quadrat.exchange;

import java.io.OutputStream;

/** Writes a selection in one format. The caller holds one repeatable-read transaction around {@link #write}. */
public interface Export {
    ExportFile file();

    /** Refuses, before any byte is sent, what the format cannot hold. */
    default void check(ExportRequest request) {}

    /** Leaves the stream open. */
    void write(ExportRequest request, OutputStream out);
}
