package org.quadrat.testing;

import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.options.ColorScheme;
import io.restassured.RestAssured;

/**
 * Chooses a visitor's device, and opens a tab on it with cookies of its own.
 *
 * <pre>{@code
 * try (Tab tab = Browser.phone().withoutJavaScript().open()) {
 *     tab.signIn("reviewer").visit("/review");
 * }
 * }</pre>
 */
public final class Browser {
    private final NewContextOptions options;

    private Browser(NewContextOptions device) {
        options = device.setLocale("en-US").setBaseURL("http://localhost:" + RestAssured.port);
    }

    public static Browser desktop() {
        return new Browser(new NewContextOptions().setViewportSize(1280, 900));
    }

    public static Browser phone() {
        return new Browser(new NewContextOptions()
                .setViewportSize(375, 740)
                .setIsMobile(true)
                .setHasTouch(true));
    }

    public Browser withoutJavaScript() {
        options.setJavaScriptEnabled(false);
        return this;
    }

    public Browser dark() {
        options.setColorScheme(ColorScheme.DARK);
        return this;
    }

    /** Visits this server instead of the application under test. */
    public Browser at(String baseUrl) {
        options.setBaseURL(baseUrl);
        return this;
    }

    public Tab open() {
        return new Tab(Chromium.shared().newContext(options), !Boolean.FALSE.equals(options.javaScriptEnabled));
    }
}
