package org.quadrat.tabular.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.quadrat.tabular.NamedRow;
import org.quadrat.tabular.Row;
import org.quadrat.tabular.UnreadableFile;
import org.quadrat.tabular.value.Formulas;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** A table of a Darwin Core archive, as an element of its {@code meta.xml} describes it. Terms go by their last segment. */
public final class DeclaredTable {
    /** The name under which a row gives the identifier of its record in the core. */
    public static final String CORE_ID = "coreid";

    /** A meta.xml that declares every term of several extensions is a tenth of this. */
    private static final int MOST_BYTES = 1 << 19;

    private static final String DEEPEST = "20";

    private static final char UNDECODED = '\uFFFD';

    /** @param index negative for a term that has only its default */
    private record Term(String name, int index, String fallback) {}

    private final Element element;
    private final List<Term> terms = new ArrayList<>();
    private final Set<Integer> declared;

    private DeclaredTable(Element element) {
        this.element = element;
        Stream.concat(children(element, "id"), children(element, CORE_ID))
                .forEach(id -> terms.add(new Term(CORE_ID, index(id), "")));
        children(element, "field")
                .forEach(field -> terms.add(new Term(
                        lastSegment(field.getAttribute("term")), index(field), field.getAttribute("default"))));
        declared = terms.stream().map(Term::index).collect(Collectors.toSet());
    }

    /** The core, then the extensions. */
    public static List<DeclaredTable> allIn(ZipFolder zip, String metaXml) {
        Element archive;
        try {
            archive = parser().parse(new ByteArrayInputStream(zip.start(metaXml, MOST_BYTES)))
                    .getDocumentElement();
        } catch (SAXException | IOException fault) {
            throw UnreadableFile.unreadable("meta.xml is not plain, well-formed XML of at most %d kB: %s"
                    .formatted(MOST_BYTES >> 10, fault.getMessage()));
        }
        return Stream.concat(children(archive, "core"), children(archive, "extension"))
                .map(DeclaredTable::new)
                .toList();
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

    private static Stream<Element> children(Element parent, String name) {
        NodeList found = parent.getElementsByTagNameNS("*", name);
        return IntStream.range(0, found.getLength()).mapToObj(index -> (Element) found.item(index));
    }

    public boolean isCore() {
        return element.getLocalName().equals("core");
    }

    public String rowType() {
        return lastSegment(element.getAttribute("rowType"));
    }

    /**
     * Only files within the zip are read. A location may be a web address, and none is ever fetched.
     *
     * @param undecoded is told the path of a file that is not in the encoding declared for it
     */
    public void forEach(ZipFolder zip, Consumer<String> undecoded, Consumer<NamedRow> action) {
        int headerLines = NumberUtils.toInt(element.getAttribute("ignoreHeaderLines"));
        for (Element location : children(element, "location").toList()) {
            String name = location.getTextContent().strip().replaceFirst("^\\./", "");
            String path = zip.find(name).stream()
                    .min(Comparator.comparing(String::length))
                    .orElseThrow(() -> UnreadableFile.unreadable("meta.xml names the file “"
                            + StringUtils.abbreviate(name, 120) + "”, which the zip does not hold."));
            zip.forEachLine(
                    path, encoding(), character("fieldsTerminatedBy", ','), character("fieldsEnclosedBy", '"'), row -> {
                        if (row.number() > headerLines) {
                            if (row.cells().stream().anyMatch(cell -> cell.indexOf(UNDECODED) >= 0)) {
                                undecoded.accept(path);
                            }
                            action.accept(named(row));
                        }
                    });
        }
    }

    /** A column that is not declared, or whose term an earlier one has, goes by its number. */
    private NamedRow named(Row row) {
        Map<String, String> cells = new HashMap<>();
        for (Term term : terms) {
            String cell = StringUtils.defaultIfBlank(term.index() < 0 ? "" : row.cell(term.index()), term.fallback());
            if (!cell.isBlank()) {
                cells.put(
                        cells.containsKey(term.name()) ? NamedRow.numbered(term.index()) : term.name(),
                        Formulas.unguard(cell).strip());
            }
        }
        for (int column = 0; column < row.cells().size(); column++) {
            if (!declared.contains(column) && !row.cell(column).isBlank()) {
                cells.put(NamedRow.numbered(column), row.cell(column));
            }
        }
        return new NamedRow(row.number(), cells);
    }

    private Charset encoding() {
        String name = StringUtils.defaultIfBlank(element.getAttribute("encoding"), "UTF-8");
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw UnreadableFile.unreadable(
                    "meta.xml declares the encoding “" + StringUtils.abbreviate(name, 120) + "”, which is unknown.");
        }
    }

    private char character(String attribute, char fallback) {
        if (!element.hasAttribute(attribute)) {
            return fallback;
        }
        String declared = element.getAttribute(attribute).replace("\\t", "\t");
        return declared.isEmpty() ? ZipFolder.NO_QUOTE : declared.charAt(0);
    }

    private static int index(Element field) {
        return NumberUtils.toInt(field.getAttribute("index"), -1);
    }

    public static String lastSegment(String uri) {
        return uri.substring(Math.max(uri.lastIndexOf('/'), uri.lastIndexOf(':')) + 1);
    }
}
