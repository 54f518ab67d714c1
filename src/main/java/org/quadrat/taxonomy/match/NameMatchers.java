package org.quadrat.taxonomy.match;

import jakarta.enterprise.context.ApplicationScoped;
import org.jspecify.annotations.Nullable;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.Checklists;

/** The matcher for the checklist as it stands, built again only after the checklist has changed. */
@ApplicationScoped
public class NameMatchers {
    private record Built(Checklist checklist, NameMatcher matcher) {}

    private final Checklists checklists;
    private @Nullable Built built;

    NameMatchers(Checklists checklists) {
        this.checklists = checklists;
    }

    /** Costs one small query, so take it once for a list of names. */
    public NameMatcher current() {
        return matcherFor(checklists.current());
    }

    private synchronized NameMatcher matcherFor(Checklist checklist) {
        if (built == null || !built.checklist().equals(checklist)) {
            built = new Built(checklist, new NameMatcher(checklist));
        }
        return built.matcher();
    }
}
