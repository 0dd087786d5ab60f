package io.sitelift.internal.visit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaceTest {
    private static final Instant NOW = Instant.parse("2030-01-01T00:00:00Z");

    @Test
    void aHostGetsOnePageASecondAndLoopbackAllItCanTake() {
        assertThat(waits(
                        new HostPace(null),
                        "https://a.test/1",
                        "https://b.test/",
                        "https://a.test/2",
                        "https://a.test/3"))
                .containsExactly(0L, 0L, 1000L, 2000L);
        assertThat(waits(
                        new HostPace(null),
                        "http://127.0.0.1:81/",
                        "http://127.0.0.1:81/",
                        "http://localhost/",
                        "http://localhost/"))
                .containsOnly(0L);
    }

    @Test
    void aRateThatIsSetHoldsEverywhere() {
        assertThat(waits(new HostPace(4.0), "http://localhost/", "http://localhost/"))
                .containsExactly(0L, 250L);
    }

    @Test
    void aPauseAskedOfOneWorkerHoldsForAll() {
        HostPace pace = new HostPace(null);
        pace.holdUntil("https://a.test/1", NOW.plusSeconds(7));

        assertThat(waits(pace, "https://a.test/2")).containsExactly(7000L);
        assertThat(pace.pauseLeft("https://a.test/2", NOW.plusSeconds(5))).hasSeconds(2);
        assertThat(pace.pauseLeft("https://a.test/2", NOW.plusSeconds(9))).isZero();
        assertThat(pace.pauseLeft("https://b.test/", NOW)).isZero();
    }

    @Test
    void aPauseLongerThanTheTimeoutIsOverBeforeTheNextPagesTurn() {
        HostPace pace = new HostPace(null);
        Turns turns = new Turns(pace, Duration.ofMillis(1), notice -> {});
        turns.hold("http://localhost/1", Duration.ofMillis(200));

        turns.await("http://localhost/2");

        assertThat(pace.pauseLeft("http://localhost/2", Instant.now())).isZero();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"12|12", "Tue, 01 Jan 2030 00:01:00 GMT|60", "Mon, 31 Dec 2029 00:00:00 GMT|0", "-1|0", "soon|0"})
    void retryAfterIsSecondsOrADate(String header, long seconds) {
        assertThat(Faults.retryAfter(header, NOW)).hasSeconds(seconds);
    }

    private static List<Long> waits(HostPace pace, String... urls) {
        return Stream.of(urls).map(url -> pace.reserve(url, NOW).toMillis()).toList();
    }
}
