package org.quadrat.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.AriaRole;
import java.util.ArrayList;
import java.util.List;
import org.quadrat.testing.Tab;

/** A tab that counts its full page loads from now on, and can hold requests back. */
final class WatchedTab {
    private final Page page;
    private final List<String> loads = new ArrayList<>();

    WatchedTab(Tab tab) {
        page = tab.page();
        page.onRequest(request -> {
            if (request.isNavigationRequest()) {
                loads.add(request.url());
            }
        });
    }

    Locator button(String name) {
        return page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name))
                .first();
    }

    Locator link(String name) {
        return page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(name))
                .first();
    }

    Locator announcement() {
        return page.locator("#announcement");
    }

    /** Does all the steps before the first request to a matching address is answered. */
    void aheadOfTheAnswer(String addresses, Runnable steps) {
        List<Route> held = new ArrayList<>();
        page.route(addresses, held::add, new Page.RouteOptions().setTimes(1));
        steps.run();
        page.waitForCondition(() -> !held.isEmpty());
        held.get(0).resume();
    }

    void assertNoPageLoad() {
        assertThat(loads).as("full page loads").isEmpty();
    }
}
