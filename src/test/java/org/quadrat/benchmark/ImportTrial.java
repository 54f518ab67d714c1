package org.quadrat.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The command {@code import} against COPY of the rows that it stored, into empty tables of the same definition. */
final class ImportTrial {

    /** The tables with rows of projects, parents first, each with the columns that COPY may fill. */
    private static final String TABLES = """
            SELECT format('%s (%s)', attrelid::regclass, string_agg(attname, ', ' ORDER BY attnum))
            FROM pg_attribute JOIN pg_class ON oid = attrelid
            WHERE relkind = 'r' AND relnamespace = 'public'::regnamespace AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
            GROUP BY attrelid HAVING bool_or(attname IN ('project_id', 'site_project_id')) ORDER BY attrelid""";

    private static final String BARE = "bare_copy";

    private final Installation site;
    private final Report.Column figures;
    private double imported;

    ImportTrial(Installation site, Report.Column figures) {
        this.site = site;
        this.figures = figures;
    }

    void load(Path checklist, Path data) throws IOException, InterruptedException {
        site.script().run("import-checklist", checklist.toString()).orThrow();
        site.sql("quadrat", "CHECKPOINT");
        imported = Installation.seconds(site.script().command("import", data.toString()));
        figures.seconds("Import", imported);
    }

    void compareWithBareCopy() throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory(site.script().home(), "rows");
        List<String> tables = site.sql("quadrat", TABLES);
        List<String> copies = new ArrayList<>();
        for (String table : tables) {
            Path file = folder.resolve(copies.size() + ".tsv");
            String quoted = "'" + file.toString().replace("'", "''") + "'";
            site.sql("quadrat", "\\copy " + table + " TO " + quoted);
            copies.add("\\copy " + table + " FROM " + quoted);
        }
        site.sql(
                "postgres",
                "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = 'quadrat'",
                "CREATE DATABASE " + BARE + " TEMPLATE quadrat STRATEGY FILE_COPY");
        site.sql(BARE, "TRUNCATE project CASCADE", "CHECKPOINT");
        ProcessBuilder copy = site.psql("quadrat_owner", "db-owner", BARE, copies.toArray(String[]::new));
        copy.command().add("--single-transaction");
        double copied = Installation.seconds(copy);
        figures.seconds("Bare COPY", copied);
        figures.ratio("Import ÷ COPY", imported / copied);
        site.sql("postgres", "DROP DATABASE " + BARE);
        for (int index = 0; index < tables.size(); index++) {
            Files.delete(folder.resolve(index + ".tsv"));
        }
        Files.delete(folder);
    }
}
