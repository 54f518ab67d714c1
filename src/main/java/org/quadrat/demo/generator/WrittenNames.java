package org.quadrat.demo.generator;

/** The names that a project's crew writes, and the checklist names that they stand for. */
record WrittenNames(Flora flora, ProjectPlan plan, boolean adjudicated) {

    record Name(String original, String onChecklist) {}

    Name of(String taxon) {
        GrowthForm form = flora.formOf(taxon);
        SurveyScope scope = plan.protocol().scopes().of(form);
        if (scope == SurveyScope.GENUS) {
            String genus = taxon.substring(0, taxon.indexOf(' '));
            return new Name(genus + " sp.", genus);
        }
        if (scope == SurveyScope.CATEGORY) {
            return new Name(form.habit, Character.toUpperCase(form.habit.charAt(0)) + form.habit.substring(1));
        }
        String written = plan.fieldNames().getOrDefault(taxon, taxon);
        return new Name(written, flora.isSynonym(written) ? written : taxon);
    }

    DemoSheets.Line label(DemoSheets.Line line, Name name) {
        return line.set("name_original", name.original())
                .set("name_adjudicated", adjudicated ? name.onChecklist() : null);
    }
}
