package com.ergolink.serial.scheme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.ergolink.api.Registration;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(20)
class OpeningQueueTest {
    @Test
    void portsThatNeverFinishOpeningHoldUpNoOther() throws InterruptedException {
        OpeningQueue queue = new OpeningQueue(Duration.ofMillis(5));
        Registration slow = queue.enter();
        Registration slower = queue.enter();

        assertThat(queue.enter()).isNotIn(slow, slower);
    }

    @Test
    void quickPortsOpenOneAfterAnother() throws InterruptedException {
        OpeningQueue queue = new OpeningQueue(Duration.ofHours(1));
        Registration first = queue.enter();
        CountDownLatch entered = new CountDownLatch(1);
        Thread second = new Thread(() -> {
            try {
                queue.enter();
                entered.countDown();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
        second.start();
        await().until(() -> second.getState() == Thread.State.TIMED_WAITING);
        assertThat(entered.getCount()).isOne();

        first.close();

        entered.await();
    }
}
