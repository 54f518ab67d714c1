package org.quadrat.archive.facts;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One row. Missing values are left out. */
public record Facts(Map<String, Fact> byName) {
    public @Nullable Fact get(String name) {
        return byName.get(name);
    }

    /** Empty where the value is missing. */
    public String text(String name) {
        Fact fact = get(name);
        return fact == null ? "" : fact.text();
    }

    public @Nullable BigDecimal number(String name) {
        Fact fact = get(name);
        return fact == null ? null : new BigDecimal(fact.value().toString());
    }

    public boolean isTrue(String name) {
        Fact fact = get(name);
        return fact != null && fact.value().equals(true);
    }

    /** @param names separated by spaces, in the order wanted */
    public List<Fact> only(String names) {
        return Stream.of(names.split(" ", -1))
                .map(byName::get)
                .filter(Objects::nonNull)
                .toList();
    }
}
