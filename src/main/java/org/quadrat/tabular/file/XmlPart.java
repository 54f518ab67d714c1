package org.quadrat.tabular.file;

import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.CharBuffer;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.XmlStreamReader;
import org.jspecify.annotations.Nullable;
import org.quadrat.tabular.FileLimits;
import org.quadrat.tabular.RowBuilder;
import org.quadrat.tabular.UnreadableFile;

/**
 * Steps through one XML file, and fetches nothing that it refers to. The parser keeps the current token, the open
 * elements and every name that it has met, so each of the three has a bound far above what other programs write.
 */
public final class XmlPart implements Closeable {
    private static final int LONGEST_TOKEN_BYTES = 4 << 20;
    private static final int DEEPEST = 100;
    private static final int MOST_NAMES = 5_000;

    private final InputStream source;
    private final XMLStreamReader xml;
    private final FileLimits limits;
    private final Set<String> names = new HashSet<>();
    private long tokenBytes;
    private int depth;

    public XmlPart(InputStream in, FileLimits limits) throws IOException, XMLStreamException {
        this.source = in;
        this.limits = limits;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Given bytes, the parser prints to the console when it cannot decode them.
        this.xml = factory.createXMLStreamReader(
                XmlStreamReader.builder().setInputStream(new Metered(in)).get());
    }

    /** Moves to the next element that starts inside the one at the given depth, or to the end of that one. */
    public boolean nextWithin(int parent) throws XMLStreamException {
        return nextWithin(parent, piece -> {});
    }

    /** @param pieces is handed the text on the way */
    public boolean nextWithin(int parent, Consumer<CharSequence> pieces) throws XMLStreamException {
        while (xml.hasNext()) {
            int event = step();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                pieces.accept(CharBuffer.wrap(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength()));
            }
            if (depth < parent) {
                return false;
            }
        }
        return false;
    }

    public boolean next() throws XMLStreamException {
        return nextWithin(0);
    }

    public int depth() {
        return depth;
    }

    /** The current element's name, without its prefix. */
    public String name() {
        return xml.getLocalName();
    }

    public boolean is(String name) {
        return name().equals(name);
    }

    /** The attribute in any namespace, or an empty string. */
    public String attribute(String name) {
        return Objects.toString(xml.getAttributeValue(null, name), "");
    }

    /** The text of the current element, which may fill this many cells. */
    public String text(int cells) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        readText(piece -> RowBuilder.checkCell(text.append(piece).length() / cells, limits));
        return text.toString();
    }

    /** Hands over the text of the current element piece by piece, however long it is. */
    public void readText(Consumer<CharSequence> pieces) throws XMLStreamException {
        int own = depth;
        boolean more = true;
        while (more) {
            more = nextWithin(own, pieces);
        }
    }

    public void skip() throws XMLStreamException {
        readText(piece -> {});
    }

    private int step() throws XMLStreamException {
        tokenBytes = 0;
        int event;
        try {
            event = xml.next();
        } catch (XMLStreamException failure) {
            throw failure.getNestedException() instanceof UnreadableFile refusal
                    ? refusal
                    : UnreadableFile.because(failure);
        }
        if (event == XMLStreamConstants.START_ELEMENT) {
            depth++;
            noteNames();
        } else if (event == XMLStreamConstants.END_ELEMENT) {
            depth--;
        } else if (event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
            names.add(xml.getPITarget());
        }
        if (event == XMLStreamConstants.DTD) {
            throw UnreadableFile.unreadable(
                    "The file declares a document type (DOCTYPE), which is not read. Export it again without one.");
        }
        if (depth > DEEPEST || names.size() > MOST_NAMES) {
            throw new XMLStreamException("Too deep, or too many names");
        }
        return event;
    }

    private void noteNames() {
        note(xml.getPrefix(), xml.getLocalName());
        for (int index = 0; index < xml.getAttributeCount(); index++) {
            note(xml.getAttributePrefix(index), xml.getAttributeLocalName(index));
        }
        for (int index = 0; index < xml.getNamespaceCount(); index++) {
            note(xml.getNamespacePrefix(index), String.valueOf(xml.getNamespaceURI(index)));
        }
    }

    private void note(@Nullable String prefix, String name) {
        names.add(prefix == null || prefix.isEmpty() ? name : prefix + ':' + name);
    }

    @Override
    public void close() throws IOException {
        source.close();
    }

    private final class Metered extends FilterInputStream {
        Metered(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = super.read(buffer, offset, length);
            tokenBytes += read;
            if (tokenBytes > LONGEST_TOKEN_BYTES) {
                throw UnreadableFile.pastSize("One tag of the file is larger", LONGEST_TOKEN_BYTES);
            }
            return read;
        }
    }
}
