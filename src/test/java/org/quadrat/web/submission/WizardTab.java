package org.quadrat.web.submission;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.quadrat.testing.Tab;

/** What a person does in the wizard and on the review page, by the words that they see. */
record WizardTab(Tab tab) {
    Page page() {
        return tab.page();
    }

    Locator button(String name) {
        return page().locator("main button", new Page.LocatorOptions().setHasText(name))
                .first();
    }

    WizardTab press(String name) {
        return loading(() -> button(name).click());
    }

    WizardTab follow(String name) {
        return loading(() -> page().locator("main")
                .getByRole(AriaRole.LINK, new Locator.GetByRoleOptions().setName(name))
                .first()
                .click());
    }

    /** Does something that leads to another page, and waits for that page to take the place of any progress page. */
    @SuppressWarnings("deprecation") // Its successor waits for a URL, and many of these pages lead back to their own.
    WizardTab loading(Runnable action) {
        page().waitForNavigation(action);
        page().locator("h1", new Page.LocatorOptions().setHasNotText("Reading and checking"))
                .waitFor();
        page().waitForLoadState();
        return this;
    }

    /** Returns the new submission's id. */
    String start(String title) {
        tab.visit("/submissions");
        follow("Start a submission");
        page().getByLabel("Working title").fill(title);
        press("Start");
        return page().url().substring(page().url().lastIndexOf('/') + 1);
    }

    /** Each is a file, or a folder of them. */
    WizardTab upload(Path... paths) {
        page().getByLabel("Upload files")
                .setInputFiles(Stream.of(paths)
                        .flatMap(path -> Files.isDirectory(path)
                                ? Stream.of(path.toFile().list()).sorted().map(path::resolve)
                                : Stream.of(path))
                        .toArray(Path[]::new));
        return press("Upload");
    }

    String text() {
        return page().locator("main").innerText();
    }
}
