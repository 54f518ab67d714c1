package org.quadrat.exchange.darwincore;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.quadrat.exchange.intake.Translation;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.tabular.NamedRow;
import org.quadrat.tabular.input.ZipFolder;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** An uploaded archive's {@code meta.xml}. */
record Descriptor(DeclaredFile core, List<DeclaredFile> extensions) {
    /** One that declares every term of several extensions is a tenth of this. */
    private static final int MOST_BYTES = 1 << 19;

    private static final String DEEPEST = "20";

    static Descriptor read(ZipFolder zip, String path) {
        Element archive;
        try {
            archive = parser().parse(new ByteArrayInputStream(zip.start(path, MOST_BYTES)))
                    .getDocumentElement();
        } catch (SAXException | IOException fault) {
            throw new InvalidInput("meta.xml is not plain, well-formed XML of at most %d kB: %s"
                    .formatted(MOST_BYTES >> 10, fault.getMessage()));
        }
        DeclaredFile core = DeclaredFile.children(archive, "core")
                .map(DeclaredFile::new)
                .filter(file -> file.rowType().equals("Event"))
                .findFirst()
                .orElseThrow(() ->
                        new InvalidInput("The archive's core is not Event. Only sampling-event archives hold plots."));
        return new Descriptor(
                core,
                DeclaredFile.children(archive, "extension")
                        .map(DeclaredFile::new)
                        .toList());
    }

    /** Goes through the rows of every extension whose row type ends so. */
    void forEach(String rowType, Translation translation, Consumer<NamedRow> action) {
        for (DeclaredFile extension : extensions) {
            if (extension.rowType().endsWith(rowType)) {
                extension.forEach(translation, action);
            }
        }
    }

    /** With no document type, there is no entity to expand and nothing to fetch. */
    private static DocumentBuilder parser() {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("jdk.xml.maxElementDepth", DEEPEST);
            DocumentBuilder parser = factory.newDocumentBuilder();
            parser.setErrorHandler(new DefaultHandler());
            return parser;
        } catch (ParserConfigurationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
