package org.quadrat.analysis.figure;

import java.util.List;

/** The look of one group or curve, and its name in the legend. */
public record Series(String name, Tone tone, Marker marker) {
    private static final List<Tone> TONES =
            List.of(Tone.BLUE, Tone.VERMILION, Tone.GREEN, Tone.PURPLE, Tone.ORANGE, Tone.SKY, Tone.INK);

    private static final List<Marker> MARKERS = List.of(Marker.values());

    /** The numbers of tones and of markers share no factor, so neighbours differ in both. */
    public static Series numbered(int number, String name) {
        return new Series(name, TONES.get(number % TONES.size()), MARKERS.get(number % MARKERS.size()));
    }

    public static Series grey(String name) {
        return new Series(name, Tone.GREY, Marker.CIRCLE);
    }
}
