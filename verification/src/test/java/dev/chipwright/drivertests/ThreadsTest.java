package dev.chipwright.drivertests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chipwright.chips.st7565p.St7565p;
import dev.chipwright.chips.st7565p.St7565pPanels;
import dev.chipwright.runtime.bus.Bus;
import dev.chipwright.runtime.bus.SpiPort;
import dev.chipwright.simulator.SimulatedChip;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ThreadsTest {
    private final SimulatedChip chip = SimulatedChip.of(St7565pPanels.DOGM128);
    private final AtomicInteger inPort = new AtomicInteger();
    private final AtomicBoolean overlapped = new AtomicBoolean();

    /** A display whose port does something else in the middle of each transfer. */
    private St7565p open(Runnable duringTransfer) {
        SpiPort spi = (bytes, offset, length) -> {
            overlapped.compareAndSet(false, inPort.incrementAndGet() > 1);
            duringTransfer.run();
            chip.ports().spi4().write(bytes, offset, length);
            inPort.decrementAndGet();
        };
        return St7565p.open(
                Bus.spi4(spi, chip.ports().a0())
                        .withClock(chip.ports().clock())
                        .withReset(chip.ports().reset()),
                St7565pPanels.DOGM128);
    }

    @Test
    void twoThreadsThatDrawAndFlushLeaveTheFrameOnTheGlass() {
        St7565p lcd = open(Thread::yield);
        Stream.of(1, 2)
                .map(seed -> CompletableFuture.runAsync(
                        () -> {
                            Random random = new Random(seed);
                            for (int i = 0; i < 60; i++) {
                                lcd.frame().fillRect(random.nextInt(128), random.nextInt(64), 40, 20, i % 2);
                                lcd.flush();
                                lcd.contrast(20 + i % 5);
                            }
                        },
                        task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);
        lcd.flush();
        assertThat(overlapped).isFalse();
        Pictures.assertShows(chip, lcd.frame());
        assertThat(chip.findings()).isEmpty();
    }

    @Test
    void closingFromAnotherThreadWaitsForTheFlush() throws InterruptedException {
        CountDownLatch closed = new CountDownLatch(1);
        St7565p[] lcd = new St7565p[1];
        Thread hook = new Thread(() -> {
            lcd[0].close();
            closed.countDown();
        });
        lcd[0] = open(() -> {
            if (lcd[0] != null && hook.getState() == Thread.State.NEW) {
                hook.start();
                while (hook.getState() == Thread.State.RUNNABLE) {
                    Thread.yield();
                }
            }
        });
        lcd[0].frame().fill(1);
        lcd[0].flush();
        closed.await();
        assertThat(overlapped).isFalse();
        assertThat(chip.ramLevel(127, 63)).isEqualTo(1);
        assertThat(chip.screen().blankReasons()).isNotEmpty();
        assertThat(chip.findings()).isEmpty();
    }

    @Test
    void whatIsDrawnDuringAFlushComesWithTheNext() {
        St7565p[] lcd = new St7565p[1];
        Random random = new Random(3);
        AtomicBoolean drawing = new AtomicBoolean();
        lcd[0] = open(() -> {
            if (drawing.get()) {
                Pictures.scribble(lcd[0].frame(), random);
            }
        });
        Pictures.noise(lcd[0].frame(), random);
        drawing.set(true);
        lcd[0].flush();
        drawing.set(false);
        lcd[0].flush();
        Pictures.assertShows(chip, lcd[0].frame());
    }
}
