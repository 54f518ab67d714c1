package org.quadrat.web.analysis;

import java.util.List;
import java.util.stream.Stream;
import org.quadrat.analysis.method.Method;
import org.quadrat.analysis.method.Methods;
import org.quadrat.analysis.method.Profile;
import org.quadrat.analysis.method.Topic;
import org.quadrat.archive.selection.Parameters;
import org.quadrat.archive.selection.Selection;

/** The methods under their topics, for a selection of so many visits. */
public record MethodIndex(Selection selection, long visits) {
    public record Section(String title, List<Entry> methods) {}

    public record Entry(Profile profile, String href, int maxVisits, boolean tooLarge) {}

    public List<Section> sections() {
        return Stream.of(Topic.values())
                .map(topic -> new Section(
                        topic.title(),
                        Methods.of(topic).stream().map(this::entry).toList()))
                .toList();
    }

    private Entry entry(Method method) {
        int maxVisits = method.profile().limitWith(Parameters.NONE).maxVisits();
        return new Entry(method.profile(), selection.link(Addresses.path(method)), maxVisits, visits > maxVisits);
    }
}
