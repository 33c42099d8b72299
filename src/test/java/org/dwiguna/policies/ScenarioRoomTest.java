package org.dwiguna.policies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class ScenarioRoomTest {
    private static final long MB = 1 << 20;

    private final ScenarioRoom room = new ScenarioRoom(100 * MB);
    private final List<String> done = new CopyOnWriteArrayList<>();

    @Test
    void workWaitsOnlyWhenItDoesNotFit() throws InterruptedException {
        Thread large = new Thread(() -> room.within(150 * MB, () -> done.add("large")));
        room.within(60 * MB, () -> {
            room.within(30 * MB, () -> done.add("small"));
            large.start();
            await().until(() -> large.getState() == Thread.State.WAITING);
            done.add("first");
        });
        large.join();
        assertThat(done).containsExactly("small", "first", "large");
    }

    @Test
    void workThatFailsGivesItsRoomBack() {
        assertThatThrownBy(() -> room.within(100 * MB, () -> {
                    throw new IllegalStateException();
                }))
                .isInstanceOf(IllegalStateException.class);
        new Thread(() -> room.within(100 * MB, () -> done.add("next"))).start();
        await().untilAsserted(() -> assertThat(done).containsExactly("next"));
    }
}
