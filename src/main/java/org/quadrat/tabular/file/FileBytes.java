package org.quadrat.tabular.file;

import java.io.IOException;
import java.io.InputStream;

/** The content of a file or zip entry, which can be read any number of times. */
public interface FileBytes {
    InputStream open() throws IOException;

    default byte[] first(int count) throws IOException {
        try (InputStream in = open()) {
            return in.readNBytes(count);
        }
    }
}
