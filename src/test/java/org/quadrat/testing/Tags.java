package org.quadrat.testing;

/** What decides whether {@code deploy/quadrat test --quick} runs a test. With neither, it runs all but a {@code @QuarkusTest}. */
public final class Tags {
    /** On a {@code @QuarkusTest} class or one of its methods: it is in the quick run's slice through the layers. */
    public static final String QUICK = "quick";

    /** On any other test: it starts a portal or a browser, and is left to the full run. */
    public static final String SLOW = "slow";

    private Tags() {}
}
