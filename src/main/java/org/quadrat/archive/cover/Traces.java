package org.quadrat.archive.cover;

import java.math.BigDecimal;

/** A trace is stored as a cover of 0, but is a presence. */
public final class Traces {
    /** The percent that each trace counts as before a taxon's rows are summed, unless somebody asks for another. */
    public static final BigDecimal PERCENT = new BigDecimal("0.1");

    private Traces() {}
}
