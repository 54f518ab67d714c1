package org.quadrat.web.adjudication;

import jakarta.ws.rs.core.MultivaluedMap;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.quadrat.adjudication.worklist.NameCard;

/**
 * What the reviewer's screen sends. The button that was pressed gives {@code taxon} or {@code action}.
 *
 * @param visits empty for all
 */
public record DecisionForm(
        String name, String taxon, String action, String search, String note, String question, List<String> visits) {
    static final DecisionForm BLANK = new DecisionForm("", "", "", "", "", "", List.of());

    static DecisionForm sent(MultivaluedMap<String, String> form) {
        UnaryOperator<String> field = name -> Objects.toString(form.getFirst(name), "");
        return new DecisionForm(
                field.apply("name"),
                field.apply("taxon"),
                field.apply("action"),
                field.apply("search").strip(),
                field.apply("note").strip(),
                field.apply("question").strip(),
                form.getOrDefault("visits", List.of()));
    }

    /** A form that comes back keeps its ticks; a fresh one takes the card's. */
    public boolean ticks(NameCard.Visit visit) {
        return name.isEmpty() ? visit.ticked() : visits.contains(visit.code());
    }

    public long ticked(NameCard card) {
        return name.isEmpty() ? card.ticked() : visits.size();
    }
}
