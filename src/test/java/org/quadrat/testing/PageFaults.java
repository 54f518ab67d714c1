package org.quadrat.testing;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.ConsoleMessage;
import com.microsoft.playwright.Request;
import com.microsoft.playwright.Response;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Collects what no page may do. Chromium reports breaches of the content security policy as console errors. */
final class PageFaults {
    private static final Pattern LOCAL =
            Pattern.compile("(data:|blob:|about:|https?://(localhost|127\\.0\\.0\\.1)(:\\d+)?/).*", Pattern.DOTALL);

    private final List<String> faults = new ArrayList<>();
    private final Set<String> refusedPages = new HashSet<>();
    private final List<ConsoleMessage> consoleErrors = new ArrayList<>();

    PageFaults(BrowserContext context) {
        context.onRequest(this::requested);
        context.onResponse(this::answered);
        context.onWebError(error -> faults.add("Uncaught: " + error.error()));
        context.onConsoleMessage(message -> {
            if (message.type().equals("error")) {
                consoleErrors.add(message);
            }
        });
    }

    List<String> all() {
        var logged = consoleErrors.stream()
                .filter(message -> !isAboutRefusedPage(message))
                .map(message -> "Console: " + message.text() + " at " + message.location());
        return Stream.concat(faults.stream(), logged).toList();
    }

    private void requested(Request request) {
        if (!LOCAL.matcher(request.url()).matches()) {
            faults.add("Request beyond loopback: " + request.url());
        }
    }

    private void answered(Response response) {
        if (response.request().isNavigationRequest() && response.status() / 100 == 4) {
            refusedPages.add(response.url());
        }
    }

    /** A 404 page or a form sent back with its errors is an answer for the test to judge, though Chromium logs it. */
    private boolean isAboutRefusedPage(ConsoleMessage message) {
        return message.text().contains("responded with a status of 4")
                && refusedPages.contains(message.location().replaceFirst("(#.*)?:\\d+:\\d+$", ""));
    }
}
