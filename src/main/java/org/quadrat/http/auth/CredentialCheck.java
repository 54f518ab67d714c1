package org.quadrat.http.auth;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What became of the credentials that the request carried. Templates reach it as {@code inject:credentials}. */
@Named("credentials")
@RequestScoped
public class CredentialCheck {
    enum Verdict {
        NONE,
        ACCEPTED,
        REJECTED,
        /** Keycloak was needed to judge them, and did not answer. */
        UNCHECKED
    }

    private Verdict verdict = Verdict.NONE;
    private @Nullable String sessionId;

    void judge(Verdict verdict) {
        this.verdict = verdict;
    }

    void belongTo(@Nullable String sessionId) {
        this.sessionId = sessionId;
    }

    /** Keycloak's session, if a cookie signed the viewer in. */
    public Optional<String> sessionId() {
        return Optional.ofNullable(sessionId);
    }

    public boolean areRejected() {
        return verdict == Verdict.REJECTED;
    }

    public boolean areUnchecked() {
        return verdict == Verdict.UNCHECKED;
    }
}
