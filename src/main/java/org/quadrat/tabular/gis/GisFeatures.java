package org.quadrat.tabular.gis;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.quadrat.tabular.UnreadableFile;

/** One pass over a layer. */
public interface GisFeatures extends Closeable {
    /** Null at the end. {@link UnreadableFile#because} makes a refusal of whatever is thrown. */
    @Nullable
    GisFeature next() throws IOException, XMLStreamException;

    /** After the last feature: a sentence for each thing that was passed over or assumed. */
    default List<String> warnings() {
        return List.of();
    }
}
