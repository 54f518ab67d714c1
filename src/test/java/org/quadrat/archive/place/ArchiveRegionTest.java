package org.quadrat.archive.place;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Month;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchiveRegionTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                                       | NAD83   | 5 6 7 8 9 10
            south=25 north=49 west=-125 east=-66                     | NAD83   | 5 6 7 8 9 10
            south=57 north=72 west=4 east=32                         | WGS84   | 5 6 7 8 9 10
            south=60 north=72 west=150 east=-170                     | WGS84   | 5 6 7 8 9 10
            south=-48 north=-34 west=166 east=-176                   | WGS84   | 1 2 3 4 11 12
            south=-5 north=5 west=33 east=42                         | WGS84   | 1 2 3 4 5 6 7 8 9 10 11 12
            south=36 north=44 west=-10 east=4 datum=ETRS89           | ETRS89  | 5 6 7 8 9 10
            datum=gda2020 season-start=december season-end=february  | GDA2020 | 1 2 12
            """)
    void datumAndSeasonFollowTheRegionUnlessTheyAreSet(String settings, Datum datum, String months) {
        ArchiveRegion region = Regions.of(settings);

        assertThat(region.datum()).isEqualTo(datum);
        assertThat(Stream.of(Month.values())
                        .filter(region.season()::contains)
                        .map(month -> String.valueOf(month.getValue()))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(months);
    }
}
