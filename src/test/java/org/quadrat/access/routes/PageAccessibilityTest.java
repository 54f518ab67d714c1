package org.quadrat.access.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quadrat.testing.Scripted.PUBLIC;

import io.quarkus.test.junit.QuarkusTest;
import java.net.URI;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.quadrat.testing.Browser;
import org.quadrat.testing.Tab;
import org.quadrat.testing.TestArchive;

/** Runs axe on every page of the route table, as the first of these who may see it. */
@QuarkusTest
class PageAccessibilityTest {
    private static final List<String> READERS =
            List.of(PUBLIC, "manager", "admin", "reviewer", "contributor", "outsider", "visitor");

    @Test
    void everyPageMeetsWcag22AA() {
        Map<String, String> readerOfPage = new TreeMap<>();
        Set<String> paths = new HashSet<>();
        for (String reader : READERS) {
            Sweep.trials().stream()
                    .filter(trial -> trial.account().equals(reader)
                            && trial.example().isRead()
                            && trial.isPage()
                            && trial.status() == 200)
                    .map(trial -> trial.example().address())
                    .filter(address -> paths.add(URI.create(address).getPath()))
                    .forEach(address -> readerOfPage.put(address, reader));
        }
        assertThat(readerOfPage).containsKeys("/organizations", "/account", "/admin");
        SoftAssertions.assertSoftly(softly -> Set.copyOf(readerOfPage.values())
                .forEach(reader -> softly.check(() -> {
                    try (Tab tab = Browser.desktop().open()) {
                        if (!reader.equals(PUBLIC)) {
                            tab.signIn(reader);
                        }
                        readerOfPage.forEach((address, assigned) -> {
                            if (assigned.equals(reader)) {
                                softly.check(() -> tab.visit(address).assertAccessible());
                            }
                        });
                    }
                })));
    }

    @Test
    void anErrorPageAndAFormWithMistakesMeetItToo() {
        TestArchive.withAccounts();
        try (Tab tab = Browser.phone().dark().open().allowingError("status of 400")) {
            tab.signIn("manager").visit("/organizations/example-institute/members");
            tab.page().getByLabel("Username").fill("nobody-at-all");
            tab.page().getByLabel("Username").press("Enter");
            assertThat(tab.page().locator("#username-error").innerText()).contains("Nobody has registered");
            tab.assertAccessible();
            assertThat(tab.page().navigate("/nowhere").status()).isEqualTo(404);
            tab.assertAccessible();
        }
    }
}
