package org.quadrat.submission.recipe;

import java.util.Map;
import java.util.Set;
import org.quadrat.catalog.Table;
import org.quadrat.submission.draft.Conventions;

/**
 * How to read the rows that a crew's sheet gave to one table.
 *
 * @param lacking the fields that wait for the answer to a question
 * @param headings the crew's heading, by the name of the field that its column fed
 */
public record SheetPart(Table table, Conventions conventions, Set<String> lacking, Map<String, String> headings) {}
