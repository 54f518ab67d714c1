package org.quadrat.tabular.gis;

import java.io.IOException;
import javax.xml.stream.XMLStreamException;
import org.quadrat.tabular.Format;

/**
 * A set of features, which stream as often as needed until its file is closed.
 *
 * @param referenceSystem {@code EPSG:n} or a name. Empty if the file does not say
 */
public record GisLayer(String name, Format format, Shapes shapes, String referenceSystem, Passes passes) {
    /** What the file declares that its features are. */
    public enum Shapes {
        /** A table of attributes only. */
        NONE,
        POINTS_OR_MIXED,
        LINES,
        POLYGONS
    }

    public interface Passes {
        /** Starts a pass, which the caller closes. */
        GisFeatures start() throws IOException, XMLStreamException;
    }
}
