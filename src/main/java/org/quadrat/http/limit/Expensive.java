package org.quadrat.http.limit;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Puts an endpoint, or every endpoint of a class, under the limits of its kind of work. A call past a limit is answered
 * 429. A call counts as running until the last byte of its answer is sent or its client leaves.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface Expensive {
    Work value();

    enum Work {
        /** Streams many rows, and holds a database connection meanwhile. */
        DOWNLOAD,
        /** Keeps a processor busy. */
        COMPUTATION,
        /** Short, but sent in bursts. */
        LOOKUP
    }
}
