package org.quadrat.http.limit;

import io.smallrye.config.ConfigMapping;

/** The limits on each kind of costly call, in one copy of the application. application.properties has the defaults. */
@ConfigMapping(prefix = "quadrat.calls")
public interface CallLimits {
    Limit download();

    Limit computation();

    Limit lookup();

    /** A client is an account, or for the public a network address. */
    interface Limit {
        /** A client's calls in a minute. It may spend them all at once. */
        int perMinute();

        /** A client's calls that may run together. */
        int perClient();

        /** Everybody's calls that may run together. */
        int atOnce();
    }
}
