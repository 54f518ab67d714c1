package org.quadrat.testing;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType.LaunchOptions;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The one browser process of a test run. It ends with the JVM, when Playwright's driver loses its input. */
final class Chromium {
    /** The first is the same engine without the windows around it, and opens pages in less than half the time. */
    private static final List<String> NAMES =
            List.of("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome");

    private static final List<String> OFFLINE = List.of(
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--disable-quic",
            "--disable-gpu",
            "--no-proxy-server",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1");

    private static Browser shared;

    private Chromium() {}

    static synchronized Browser shared() {
        if (shared == null) {
            var launch = new LaunchOptions().setExecutablePath(executable()).setArgs(OFFLINE);
            var noDownload = new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1"));
            shared = Playwright.create(noDownload).chromium().launch(launch);
        }
        return shared;
    }

    private static Path executable() {
        String setting = System.getenv("QUADRAT_CHROMIUM");
        if (setting != null && !setting.isEmpty()) {
            return Path.of(setting);
        }
        String[] folders = System.getenv("PATH").split(File.pathSeparator);
        return NAMES.stream()
                .flatMap(name -> Stream.of(folders).map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("Put chromium on the PATH, or set QUADRAT_CHROMIUM."));
    }
}
