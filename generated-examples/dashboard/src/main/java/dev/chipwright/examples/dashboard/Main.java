package dev.chipwright.examples.dashboard;

import com.sun.management.OperatingSystemMXBean;
import dev.chipwright.chips.st7565p.St7565p;
import dev.chipwright.chips.st7565p.St7565pCommand;
import dev.chipwright.chips.st7565p.St7565pPanels;
import dev.chipwright.pi4j.Pi4jPorts;
import dev.chipwright.runtime.Panel;
import dev.chipwright.runtime.bus.Bus;
import dev.chipwright.runtime.bus.BusException;
import dev.chipwright.runtime.pi.PiWiring;
import dev.chipwright.simulator.SimulatedChip;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Shows the dashboard until Ctrl-C: in the terminal, or with {@code --pi} on a real display. */
public final class Main {
    static final Panel<St7565pCommand> PANEL = St7565pPanels.DOGM128;

    /** What happens after each frame. It returns whether to go on. */
    interface Pace {
        boolean next() throws InterruptedException;
    }

    private Main() {}

    public static void main(String[] args) throws InterruptedException {
        boolean onPi = List.of(args).equals(List.of("--pi"));
        if (!onPi && args.length > 0) {
            System.err.println("Usage: java -jar dashboard.jar [--pi]");
            System.exit(2);
        }
        // The JVM ends when its hooks do, so this one waits until the display is powered down.
        var stop = new CountDownLatch(1);
        var closed = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stopAndWait(stop, closed)));
        Pace pace = () -> !stop.await(250, TimeUnit.MILLISECONDS);
        int exitCode = 0;
        try {
            if (onPi) {
                run(Pi4jPorts.bus(PiWiring.spi()), pace);
            } else {
                runInTerminal(pace);
            }
        } catch (BusException e) {
            System.err.println(e.getMessage());
            exitCode = 1;
        } finally {
            closed.countDown();
        }
        System.exit(exitCode);
    }

    static void run(Bus bus, Pace pace) throws InterruptedException {
        var system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        try (var lcd = St7565p.open(bus, PANEL)) {
            var dashboard = new Dashboard(lcd.frame());
            do {
                int load = (int) Math.round(Math.max(0, system.getCpuLoad()) * 100);
                dashboard.update(LocalTime.now(ZoneId.systemDefault()), load);
                lcd.flush();
            } while (pace.next());
        }
    }

    private static void runInTerminal(Pace pace) throws InterruptedException {
        SimulatedChip chip = SimulatedChip.of(PANEL);
        var out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
        out.print("\033[2J");
        run(chip.spi4(), () -> {
            out.println("\033[H" + chip.screen().toText());
            return !out.checkError() && pace.next();
        });
    }

    private static void stopAndWait(CountDownLatch stop, CountDownLatch closed) {
        stop.countDown();
        try {
            closed.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
