package org.quadrat.exchange.intake;

import java.util.HashMap;
import java.util.Map;

/** Hands out each code once. One that is asked for again gets a number: {@code plot}, {@code plot_2}. */
final class Codes {
    private final Map<String, Integer> uses = new HashMap<>();

    String free(String wanted) {
        String code = wanted;
        while (uses.putIfAbsent(code, 1) != null) {
            code = wanted + "_" + uses.merge(wanted, 1, Integer::sum);
        }
        return code;
    }
}
