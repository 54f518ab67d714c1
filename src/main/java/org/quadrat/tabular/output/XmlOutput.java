package org.quadrat.tabular.output;

import java.io.BufferedWriter;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.text.StringEscapeUtils;

/** Streams indented XML in UTF-8. Attributes are given as names and values in turn. */
public final class XmlOutput {
    private final Writer out;
    private int depth;

    private XmlOutput(Writer out) {
        this.out = out;
    }

    /** Leaves the stream open. */
    public static void write(OutputStream out, Consumer<XmlOutput> document) {
        XmlOutput xml = new XmlOutput(new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)));
        xml.line("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
        document.accept(xml);
        Uncheck.run(xml.out::flush);
    }

    public void element(String name, Runnable children) {
        element(name, List.of(), children);
    }

    public void element(String name, List<String> attributes, Runnable children) {
        line(opening(name, attributes) + ">");
        depth++;
        children.run();
        depth--;
        line("</" + name + ">");
    }

    /** An element that holds only this value. Characters that XML forbids are dropped. */
    public void text(String name, Object value, String... attributes) {
        line(opening(name, List.of(attributes)) + ">" + escape(CsvOutput.plain(value)) + "</" + name + ">");
    }

    public void empty(String name, String... attributes) {
        line(opening(name, List.of(attributes)) + "/>");
    }

    private static String opening(String name, List<String> attributes) {
        StringBuilder tag = new StringBuilder("<").append(name);
        for (int index = 0; index < attributes.size(); index += 2) {
            tag.append(' ').append(attributes.get(index));
            tag.append("=\"").append(escape(attributes.get(index + 1))).append('"');
        }
        return tag.toString();
    }

    private static String escape(String text) {
        return StringEscapeUtils.escapeXml10(text);
    }

    private void line(String markup) {
        Uncheck.run(() -> out.write("  ".repeat(depth) + markup + "\n"));
    }
}
