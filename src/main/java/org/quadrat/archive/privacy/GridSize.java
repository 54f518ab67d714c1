package org.quadrat.archive.privacy;

import java.util.Optional;
import java.util.stream.Stream;
import org.quadrat.refusal.InvalidInput;

/** The side of the grid cell whose centre stands for a generalised site. */
public enum GridSize {
    FINE(1),
    MEDIUM(10),
    COARSE(100);

    private final int km;

    GridSize(int km) {
        this.km = km;
    }

    public static GridSize ofKm(String km) {
        return Stream.of(values())
                .filter(size -> String.valueOf(size.km).equals(km))
                .findFirst()
                .orElseThrow(() -> new InvalidInput("A site can be generalised to 1, 10 or 100 km."));
    }

    /** Empty for {@code exact}, which has to be asked for by name because it shows the true position. */
    public static Optional<GridSize> ofKmOrExact(String km) {
        return km.equals("exact") ? Optional.empty() : Optional.of(ofKm(km));
    }

    public int km() {
        return km;
    }
}
