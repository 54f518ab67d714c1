package org.quadrat.http.limit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.quadrat.refusal.TooManyRequests;

class CallLimiterTest {
    private record Limit(int perMinute, int perClient, int atOnce) implements CallLimits.Limit {}

    @Test
    void aClientPastItsRateIsToldWhenToReturnAndOthersGoOn() {
        CallLimiter gate = new CallLimiter("downloads", new Limit(2, 5, 5));
        for (String client : List.of("eager", "eager", "other")) {
            gate.enter(client);
            gate.leave(client);
        }
        assertThatThrownBy(() -> gate.enter("eager")).isInstanceOfSatisfying(TooManyRequests.class, refusal -> {
            assertThat(refusal).hasMessageContaining("2 downloads a minute");
            assertThat(refusal.retryAfter()).isBetween(Duration.ofSeconds(1), Duration.ofSeconds(31));
        });
    }

    @Test
    void oneClientCannotTakeEveryPlaceAndAPlaceIsFreeOnceLeft() {
        CallLimiter gate = new CallLimiter("downloads", new Limit(100, 2, 3));
        gate.enter("eager");
        gate.enter("eager");
        assertThatThrownBy(() -> gate.enter("eager")).hasMessageContaining("Let one finish");
        gate.enter("second");
        assertThatThrownBy(() -> gate.enter("third")).hasMessageContaining("busy");
        gate.leave("eager");
        gate.enter("third");
    }

    @Test
    void theAddressesOfOneIpv6SubscriberAreOneClient() {
        assertThat(ExpensiveCalls.network("2001:db8:0:1::1"))
                .isEqualTo(ExpensiveCalls.network("2001:db8:0:1:ffff::2"))
                .isNotEqualTo(ExpensiveCalls.network("2001:db8:0:2::1"));
        assertThat(ExpensiveCalls.network("::ffff:192.0.2.1")).isNotEqualTo(ExpensiveCalls.network("::ffff:192.0.2.2"));
    }
}
