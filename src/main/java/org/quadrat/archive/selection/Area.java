package org.quadrat.archive.selection;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A part of the Earth that a site's visible point lies in or not. */
interface Area {
    /** As it stands in the canonical query. */
    String written();

    String words();

    /** SQL on the alias {@code site}. */
    String condition(Bindings bindings);

    static Criterion anyOf(SelectionParameter parameter, Stream<Area> given, Bindings bindings) {
        List<Area> areas = given.sorted(Comparator.comparing(Area::written)).toList();
        return new Criterion(
                Criterion.Subject.SITE,
                areas.stream().map(area -> area.condition(bindings)).collect(joining(" OR ", "(", ")")),
                areas.stream().map(Area::words).collect(joining(" or ")),
                areas.stream()
                        .map(area -> new Chip(parameter, area.written(), area.words()))
                        .distinct()
                        .toList());
    }
}
