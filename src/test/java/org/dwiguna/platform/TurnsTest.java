package org.dwiguna.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class TurnsTest {
    @Test
    void oneWaitsForTheTurnAndTheNextIsTurnedAway() {
        Turns turns = new Turns(1, 1, Duration.ofHours(1));
        assertThat(turns.take()).isTrue();
        CompletableFuture<Boolean> second = CompletableFuture.supplyAsync(turns::take);
        await().until(() -> turns.waiting() == 1);

        assertThat(turns.take()).isFalse();
        assertThat(second).isNotDone();

        turns.end();
        assertThat(second.join()).isTrue();
    }

    @Test
    void aWaitThatRunsOutGivesUpItsPlace() {
        Turns turns = new Turns(1, 1, Duration.ofMillis(1));
        assertThat(turns.take()).isTrue();
        assertThat(List.of(turns.take(), turns.take())).containsOnly(false);

        turns.end();
        assertThat(List.of(turns.take(), turns.take())).containsExactly(true, false);
    }
}
