package org.quadrat.web.checklist;

import java.util.List;
import java.util.Map;
import org.quadrat.catalog.Term;
import org.quadrat.catalog.Terms;
import org.quadrat.catalog.Vocabulary;
import org.quadrat.taxonomy.edition.NameFields;
import org.quadrat.web.page.FormErrors;

/** The form for one name: what it holds, what is wrong with it, and the terms that its controls offer. */
public record NameForm(NameFields fields, FormErrors errors, Map<Vocabulary, Terms> lists) {
    public String value(String heading) {
        return fields.value(heading);
    }

    /** Each of the checklist's lists is named for the column that uses it. */
    public List<String> choices(String heading) {
        return Vocabulary.named(heading).map(lists::get).stream()
                .flatMap(terms -> terms.all().stream())
                .map(Term::term)
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .toList();
    }
}
