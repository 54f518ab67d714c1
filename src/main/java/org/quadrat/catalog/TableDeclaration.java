package org.quadrat.catalog;

import java.util.List;

/**
 * The small language in which {@link Table} declares the tables.
 *
 * @param key the names of the fields that no two rows may share
 * @param leadingColumns those with which the ready-made query begins, where AKVEG's order is not the usual one
 */
record TableDeclaration(
        Subject subject,
        String label,
        String description,
        List<Field> fields,
        String primaryKey,
        List<String> key,
        List<String> leadingColumns,
        boolean absoluteCoverOnly) {

    /** Projects, sites or visits, each known by the code in its first field. */
    static TableDeclaration coded(String label, String description, List<Field> fields) {
        String code = fields.get(0).name();
        return new TableDeclaration(Subject.PLOTS, label, description, fields, code, List.of(code), List.of(), false);
    }

    /** Rows that belong to a visit, each with a serial number in the named column. */
    static TableDeclaration observed(
            Subject subject, String label, String description, List<Field> fields, String serial) {
        return new TableDeclaration(subject, label, description, fields, serial, List.of(), List.of(), false);
    }

    /** @param names of fields, with spaces between them */
    TableDeclaration uniqueBy(String names) {
        return new TableDeclaration(
                subject, label, description, fields, primaryKey, words(names), leadingColumns, absoluteCoverOnly);
    }

    /** @param names of columns, with spaces between them */
    TableDeclaration queryBeginsWith(String names) {
        return new TableDeclaration(
                subject, label, description, fields, primaryKey, key, words(names), absoluteCoverOnly);
    }

    TableDeclaration withoutTopCover() {
        return new TableDeclaration(subject, label, description, fields, primaryKey, key, leadingColumns, true);
    }

    private static List<String> words(String text) {
        return List.of(text.strip().split("\\s+"));
    }
}
