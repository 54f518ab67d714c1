package org.quadrat.submission.photo;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadrat.submission.picture.ReceivedPicture;

/** The sites are invented. A ten-thousandth of a degree of latitude is 11 m. */
class VisitMatcherTest {
    private final VisitMatcher matcher = new VisitMatcher(
            List.of(
                    visit("PLOT-1", "2019-07-14", 64.0, -147),
                    visit("PLOT-1", "2023-07-20", 64.0, -147),
                    visit("PLOT-12", "2019-07-14", 64.001, -147),
                    visit("PLOT-1-B", "2019-07-16", 64.1, -147),
                    visit("Kenai N", "2019-08-01", 60.0, -150),
                    visit("0042", "2019-08-05", 61.0, -150),
                    visit("ATTU", "2019-08-09", 52.0, 179.9999),
                    new CandidateVisit("undated", "BARE", null, null, null)),
            250);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PLOT-1_20190714.jpg           |            |         |      | PLOT-1_20190714   | true  | By its name.
            plot_1 2023-07-20 a.JPG       |            |         |      | PLOT-1_20230720   | true  | By its name.
            plot12.jpg                    |            |         |      | PLOT-12_20190714  | true  | By its name.
            plot1_b.jpg                   |            |         |      | PLOT-1-B_20190716 | true  | By its name.
            2023/Plot 1/IMG_0042.jpg      |            |         |      | PLOT-1_20230720   | true  | By its name.
            Plot 12/IMG_2017.jpg          |            |         |      | PLOT-12_20190714  | true  | By its name.
            plot 12/plot 1.jpg            | 2019-07-15 |         |      | PLOT-1_20190714   | true  | By its name.
            bare.png                      | 2019-07-15 | 64      | -147 | undated           | true  | By its name.
            0042_2019.jpg                 |            |         |      | 0042_20190805     | true  | By its name.
            plot1.jpg                     |            |         |      |                   | false | fits 2 visits
            plot123.jpg                   |            |         |      |                   | false | no time or position
            subplot12.jpg                 |            |         |      |                   | false | no time or position
            IMG_0042.jpg                  |            |         |      |                   | false | no time or position
            roll 3 frame 0042.jpg         |            |         |      | 0042_20190805     | false | other numbers
            plot12_20210714.jpg           |            |         |      | PLOT-12_20190714  | false | another date
            plot12.jpg                    | 2019-07-20 |         |      | PLOT-12_20190714  | false | 6 days
            plot12.jpg                    | 2019-07-14 | 64.1    | -147 | PLOT-12_20190714  | false | 11.0 km
            IMG_1.jpg                     | 2019-07-14 | 64.0001 | -147 | PLOT-1_20190714   | true  | position: 11 m
            IMG_1.jpg                     | 2023-07-21 | 64.0009 | -147 | PLOT-1_20230720   | true  | position: 100 m
            IMG_1.jpg                     | 2019-07-14 | 64.0009 | -147 | PLOT-12_20190714  | true  | position: 11 m
            IMG_1.jpg                     | 2019-08-09 | 52 | -179.9999 | ATTU_20190809     | true  | position: 14 m
            IMG_1.jpg                     | 2019-07-14 | 64.0005 | -147 |                   | false | fits 2 visits
            IMG_1.jpg                     | 2021-07-14 | 64.001  | -147 | PLOT-12_20190714  | false | not on the visit
            IMG_1.jpg                     |            | 60      | -150 | Kenai N_20190801  | false | position alone
            IMG_1.jpg                     | 2019-07-14 | 64.01   | -147 |                   | false | within 250 m
            IMG_1.jpg                     | 2019-08-01 |         |      | Kenai N_20190801  | false | date alone
            IMG_1.jpg                     | 2019-07-14 |         |      |                   | false | fits 2 visits
            IMG_1.jpg                     | 2018-07-14 |         |      |                   | false | no visit is of its day
            .jpg                          |            |         |      |                   | false | no time or position
            """)
    void proposesAVisitAndSaysWhy(
            String name, LocalDate day, Double latitude, Double longitude, String visit, boolean sure, String reason) {
        VisitProposal proposal = matcher.propose(new ReceivedPicture(
                1, name, "", null, null, day == null ? null : day.atTime(23, 0), latitude, longitude, null));

        assertThat(proposal.visit()).isEqualTo(visit);
        assertThat(proposal.sure()).isEqualTo(sure);
        assertThat(proposal.reason()).contains(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plot12_N.jpg          | 0
            plot12 sw.jpg         | 225
            plot12 South-East.jpg | 135
            west.jpg              | 270
            plot12_e.jpg          | 77
            Kenai N.jpg           | 77
            north/plot12.jpg      | 77
            """)
    void aDirectionInTheNameComesBeforeTheCompass(String name, int direction) {
        assertThat(matcher.propose(new ReceivedPicture(1, name, "", null, null, null, null, null, 77))
                        .direction())
                .isEqualTo(direction);
    }

    private static CandidateVisit visit(String site, String day, double latitude, double longitude) {
        return new CandidateVisit(site + "_" + day.replace("-", ""), site, LocalDate.parse(day), latitude, longitude);
    }
}
