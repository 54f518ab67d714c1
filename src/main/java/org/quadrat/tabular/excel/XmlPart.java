package org.quadrat.tabular.excel;

import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
 * Steps through one XML file of a workbook. The parser keeps the current token, the open elements and every name that
 * it has met, so each of the three has a bound far above what a spreadsheet writes.
 */
final class XmlPart implements Closeable {
    private static final int LONGEST_TOKEN_BYTES = 4 << 20;
    private static final int DEEPEST = 100;
    private static final int MOST_NAMES = 5_000;

    /** Text may write each of its characters as {@code _x000D_}. */
    private static final int ESCAPE_LENGTH = 7;

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final InputStream source;
    private final XMLStreamReader xml;
    private final FileLimits limits;
    private final Set<String> names = new HashSet<>();
    private long tokenBytes;
    private int depth;

    XmlPart(InputStream in, FileLimits limits) throws IOException, XMLStreamException {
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
    boolean nextWithin(int parent) throws XMLStreamException {
        while (xml.hasNext()) {
            if (step() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (depth < parent) {
                return false;
            }
        }
        return false;
    }

    boolean next() throws XMLStreamException {
        return nextWithin(0);
    }

    int depth() {
        return depth;
    }

    boolean is(String name) {
        return xml.getLocalName().equals(name);
    }

    /** The attribute in any namespace, or an empty string. */
    String attribute(String name) {
        return Objects.toString(xml.getAttributeValue(null, name), "");
    }

    /** The text of the current element. */
    String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int own = depth; depth >= own; ) {
            int event = step();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
                RowBuilder.checkCell(text.length() / ESCAPE_LENGTH, limits);
            }
        }
        return text.indexOf("_x") < 0
                ? text.toString()
                : ESCAPE.matcher(text)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }

    /** The runs of a formatted string joined, without their phonetic guides. */
    String richText() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int own = depth; nextWithin(own); ) {
            if (is("rPh")) {
                text();
            } else if (is("t")) {
                RowBuilder.checkCell(text.append(text()).length(), limits);
            }
        }
        return text.toString();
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
        if (event == XMLStreamConstants.DTD || depth > DEEPEST || names.size() > MOST_NAMES) {
            throw new XMLStreamException("Not the XML of a workbook");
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
                throw UnreadableFile.pastSize("One tag of the workbook is larger", LONGEST_TOKEN_BYTES);
            }
            return read;
        }
    }
}
