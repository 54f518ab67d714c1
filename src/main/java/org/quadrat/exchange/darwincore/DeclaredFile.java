package org.quadrat.exchange.darwincore;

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
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.quadrat.exchange.intake.Translation;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.tabular.NamedRow;
import org.quadrat.tabular.Row;
import org.quadrat.tabular.input.ZipFolder;
import org.quadrat.tabular.value.Formulas;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** A table of an uploaded archive, as an element of its {@code meta.xml} describes it. Terms go by their last segment. */
final class DeclaredFile {
    /** The name under which a row gives the identifier of its event. */
    static final String CORE_ID = "coreid";

    private static final char UNDECODED = '\uFFFD';

    /** @param index negative for a term that has only its default */
    private record Term(String name, int index, String fallback) {}

    private final Element element;
    private final List<Term> terms = new ArrayList<>();
    private final Set<Integer> declared;

    DeclaredFile(Element element) {
        this.element = element;
        Stream.concat(children(element, "id"), children(element, CORE_ID))
                .forEach(id -> terms.add(new Term(CORE_ID, index(id), "")));
        children(element, "field")
                .forEach(field -> terms.add(new Term(
                        lastSegment(field.getAttribute("term")), index(field), field.getAttribute("default"))));
        declared = terms.stream().map(Term::index).collect(Collectors.toSet());
    }

    static Stream<Element> children(Element parent, String name) {
        NodeList found = parent.getElementsByTagNameNS("*", name);
        return IntStream.range(0, found.getLength()).mapToObj(index -> (Element) found.item(index));
    }

    String rowType() {
        return lastSegment(element.getAttribute("rowType"));
    }

    /** Only files within the zip are read. A location may be a web address, and none is ever fetched. */
    void forEach(Translation translation, Consumer<NamedRow> action) {
        ZipFolder zip = translation.zip();
        int headerLines = NumberUtils.toInt(element.getAttribute("ignoreHeaderLines"));
        for (Element location : children(element, "location").toList()) {
            String name = location.getTextContent().strip().replaceFirst("^\\./", "");
            String path = zip.find(name).stream()
                    .min(Comparator.comparing(String::length))
                    .orElseThrow(() -> new InvalidInput("meta.xml names the file “" + StringUtils.abbreviate(name, 120)
                            + "”, which the zip does not hold."));
            zip.forEachLine(
                    path, encoding(), character("fieldsTerminatedBy", ','), character("fieldsEnclosedBy", '"'), row -> {
                        if (row.number() > headerLines) {
                            if (row.cells().stream().anyMatch(cell -> cell.indexOf(UNDECODED) >= 0)) {
                                translation
                                        .losses()
                                        .name(
                                                "Characters were lost from these files, which are not in the encoding that meta.xml declares",
                                                path);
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
            throw new InvalidInput(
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

    static String lastSegment(String uri) {
        return uri.substring(Math.max(uri.lastIndexOf('/'), uri.lastIndexOf(':')) + 1);
    }
}
