package org.quadrat.exchange;

import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;
import org.quadrat.testing.SharedData;
import org.quadrat.testing.TestArchive;

public final class RealProjects {
    private RealProjects() {}

    /** Selects the 14 projects of AKVEG's 2020 release, whatever else the archive holds. */
    public static String selection() {
        TestArchive.withRealData();
        return Stream.of(SharedData.path("akveg-2020/projects").toFile().list())
                .map(code -> "project=" + code)
                .collect(joining("&"));
    }
}
