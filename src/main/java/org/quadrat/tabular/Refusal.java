package org.quadrat.tabular;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Why a file or sheet cannot be read. The message is written for the person who sent it. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public enum Kind {
        /** Something other than a table, such as a PDF or a photograph. */
        NOT_A_TABLE,
        EMPTY,
        /** Damaged, locked, or in a format that may hold tables but is not read. */
        UNREADABLE,
        PAST_LIMIT
    }

    private final Kind kind;
    private final @Nullable Integer row;

    private Refusal(Kind kind, @Nullable Integer row, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.kind = kind;
        this.row = row;
    }

    static Refusal of(Kind kind, String message) {
        return new Refusal(kind, null, message, null);
    }

    static Refusal unreadable(String message) {
        return of(Kind.UNREADABLE, message);
    }

    static Refusal pastLimit(String subject, long limit, String unit) {
        return of(Kind.PAST_LIMIT, String.format(Locale.ROOT, "%s than the limit of %,d %s.", subject, limit, unit));
    }

    static Refusal pastSize(String subject, long bytes) {
        return of(Kind.PAST_LIMIT, subject + " than the limit of " + FileLimits.size(bytes) + ". Send it in parts.");
    }

    /** Libraries report damaged input with exceptions of every type, so all but a refusal count as damage. */
    static Refusal because(Exception cause) {
        for (Throwable link = cause; link != null; link = link.getCause()) {
            if (link instanceof Refusal refusal) {
                return refusal;
            }
        }
        return new Refusal(
                Kind.UNREADABLE,
                null,
                "The file is damaged or incomplete. Save it again and send the new copy.",
                cause);
    }

    Refusal inRow(int number) {
        return new Refusal(kind, number, reason(), this);
    }

    public Kind kind() {
        return kind;
    }

    public @Nullable Integer row() {
        return row;
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
