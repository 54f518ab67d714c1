package org.quadrat.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class LinksTest {
    @Test
    void onlyHttpAddressesBecomeLinks() {
        assertThat(List.of("https://example.org/a?b=c", "HTTP://example.org")).allMatch(Links::isWebAddress);
        assertThat(List.of(
                        "javascript:alert(1)//https://x",
                        "data:text/html,x",
                        " https://x",
                        "//example.org",
                        "https://",
                        "ftp://x"))
                .noneMatch(Links::isWebAddress);
    }
}
