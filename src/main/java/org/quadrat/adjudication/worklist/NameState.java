package org.quadrat.adjudication.worklist;

import org.quadrat.adjudication.draft.DraftName;
import org.quadrat.adjudication.draft.NameDecision;

/** Where one original name stands. */
public enum NameState {
    OPEN("open"),
    PARTLY("partly decided"),
    DEFERRED("deferred"),
    ASKED("asked"),
    DECIDED("decided"),
    AUTOMATIC("automatic");

    private final String label;

    NameState(String label) {
        this.label = label;
    }

    static NameState of(DraftName name) {
        if (name.decisions().isEmpty()) {
            return name.isOpen() ? OPEN : AUTOMATIC;
        }
        if (!name.isOpen()) {
            return name.decisions().stream().anyMatch(it -> it.kind == NameDecision.Kind.ADJUDICATED)
                    ? DECIDED
                    : AUTOMATIC;
        }
        return switch (name.decisions().get(0).kind) {
            case ADJUDICATED -> PARTLY;
            case DEFERRED -> DEFERRED;
            case ASKED -> ASKED;
        };
    }

    public String label() {
        return label;
    }

    public boolean isSettled() {
        return this == DECIDED || this == AUTOMATIC;
    }

    /** Open, and not put aside. */
    public boolean isWaiting() {
        return this == OPEN || this == PARTLY;
    }
}
