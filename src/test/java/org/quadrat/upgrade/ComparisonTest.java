package org.quadrat.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadrat.testing.FreshDatabase;

/** The upgrade test is worth only as much as the differences that it notices. */
class ComparisonTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            body.json           | {"a":[{"b":1}]}             | {"c":2,"a":[{"b":1,"d":null}]}
            body.json           | [0.30000000000000004]       | [0.3]
            README.txt          | Exported: 2026-12-21        | Exported: 2041-01-02
            README.txt          | http://localhost:8090/map   | http://localhost:41234/map
            database_schema.csv | site,code~visit,code        | site,code~photo,code~visit,code
            datapackage.json    | [{"name":"site"}]           | [{"name":"photo"},{"name":"site"}]
            """)
    void allows(String part, String recorded, String given) {
        assertThat(differences(part, recorded, given)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            status              | 200                         | 404                          | was 200
            body.json           | {"a":{"b":null}}            | {"a":{}}                     | .a.b
            body.json           | {"a":1}                     | {"a":"1"}                    | .a
            body.json           | {"a":[1,2]}                 | {"a":[2,1]}                  | .a[0]
            body.json           | {"a":[1]}                   | {"a":[1,2]}                  | was 1 long
            body.json           | [0.12345678912345]          | [0.12345679012345]           | [0]
            body.json           | {}                          | <html>                       | <html>
            site.csv            | code,lat~T1,68.612345678    | code,lat~T1,68.61234568      | 68.612345678
            site.csv            | code,error~T1,2.50          | code,error~T1,2.5            | 2.50
            site.csv            | code~T1                     | code,region~T1,              | region
            site.csv            | code~T1                     | code~T1~P1                   | was 2 long
            site.csv            | code~T1~                    | code~T1                      | was 3 long
            README.txt          | edition 2 of 2026-12-21     | edition 2 of 2041-01-02      | 2041
            database_schema.csv | site,code~visit,code        | site,key~visit,code          | no longer has site,code
            database_schema.csv | site,code~visit,code        | visit,code~site,code         | no longer has visit,code
            """)
    void reports(String part, String recorded, String given, String report) {
        assertThat(differences(part, recorded, given))
                .singleElement()
                .asString()
                .contains(part, report);
    }

    @Test
    void aZipMayGainAFileButNotLoseOne() {
        var one = new Answer("zip", Map.of("site.csv", "T1"));
        var two = new Answer("zip", Map.of("site.csv", "T1", "photo.csv", ""));

        assertThat(Comparison.differences(one, two)).isEmpty();
        assertThat(Comparison.differences(two, one)).containsExactly("zip, photo.csv is missing");
    }

    @Test
    void anAnswerIsReadBackWithEveryLineEnd() {
        List<Answer> answers = List.of(
                new Answer("first", Map.of("a.csv", "\uFEFFa\r\nb\r\n", "empty", "", "blank", "\n\n")),
                new Answer("last", Map.of("empty", "")));

        assertThat(Answer.read(Answer.write(answers))).isEqualTo(answers);
    }

    @Test
    void tablesMayGrowButNotLoseARowAColumnOrADigit() throws SQLException {
        try (FreshDatabase database = FreshDatabase.create();
                Handle owner = Jdbi.open(database.asOwner())) {
            for (String table : List.of("grown", "renamed", "rounded", "thinned")) {
                owner.execute("CREATE TABLE " + table + " AS SELECT 1.25 AS cover FROM generate_series(1, 2)");
            }
            StoredRows stored = StoredRows.in(owner);

            owner.execute("""
                    ALTER TABLE grown ADD remark text; INSERT INTO grown VALUES (3, 'new');
                    ALTER TABLE renamed RENAME cover TO percent;
                    UPDATE rounded SET cover = round(cover, 1);
                    DELETE FROM thinned WHERE ctid = '(0,1)'""");

            assertThat(stored.missingFrom(owner))
                    .satisfiesExactly(
                            loss -> assertThat(loss).contains("public.renamed", "\"cover\" does not exist"),
                            loss -> assertThat(loss).contains("public.rounded: 2 of 2 rows", "1.25"),
                            loss -> assertThat(loss).contains("public.thinned: 1 of 2 rows"));
        }
    }

    /** A tilde stands for a line break. */
    private static List<String> differences(String part, String recorded, String given) {
        return Comparison.differences(
                new Answer("question", Map.of(part, recorded.replace('~', '\n'))),
                new Answer("question", Map.of(part, given.replace('~', '\n'))));
    }
}
