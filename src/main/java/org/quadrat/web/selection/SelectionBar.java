package org.quadrat.web.selection;

import io.quarkus.qute.TemplateExtension;
import org.quadrat.archive.selection.Chip;
import org.quadrat.archive.selection.Parameters;
import org.quadrat.archive.selection.Selection;
import org.quadrat.archive.selection.SelectionSize;
import org.quadrat.http.RequestSelection;

/** What the bar above a page of the selection shows. Its links lead back to that page, with the page's own options kept. */
public record SelectionBar(String path, Selection selection, SelectionSize size) {
    @TemplateExtension
    static SelectionBar bar(RequestSelection selected) {
        return new SelectionBar(selected.path(), selected.selection(), selected.size());
    }

    public String without(Chip chip) {
        Parameters rest = selection.parameters().minus(chip.parameter().name(), chip.value());
        return (rest.all("taxon").isEmpty() ? rest.without("min_cover") : rest)
                .plus(kept())
                .link(path);
    }

    public String cleared() {
        return kept().link(path);
    }

    public String panel() {
        return selection.parameters().plus("back", cleared()).link("/selection");
    }

    /** A place in the rows of one selection means nothing in another. */
    private Parameters kept() {
        return selection.options().without("cursor");
    }
}
