package dev.chipwright.benchmarks;

import com.diozero.devices.oled.MonochromeSsdOled;
import com.diozero.devices.oled.SSD1306;
import com.diozero.devices.oled.SsdOledCommunicationChannel;
import dev.chipwright.chips.st7565p.St7565p;
import dev.chipwright.chips.st7565p.St7565pPanels;
import java.awt.image.BufferedImage;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time to show the next frame of a workload on a port that does nothing. Ours includes copying the frame in. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class FlushBenchmark {
    @Param({"clock", "dashboard", "menu", "sprite", "chart", "terminal", "noise"})
    public String workload;

    private byte[][] frames;
    private BufferedImage[] images;
    private St7565p lcd;
    private SSD1306 oled;
    private int next;

    @Setup
    public void open() {
        frames = Workload.named(workload).frames().toArray(new byte[0][]);
        lcd = St7565p.open(new Meter().spi4(), St7565pPanels.DOGM128);
        oled = new SSD1306(new NullChannel(), MonochromeSsdOled.Height.TALL);
        images = new BufferedImage[frames.length];
        for (int i = 0; i < frames.length; i++) {
            images[i] = new BufferedImage(Workload.WIDTH, Workload.HEIGHT, oled.getNativeImageType());
            lcd.frame().copyFrom(frames[i]);
            for (int dot = 0; dot < Workload.WIDTH * Workload.HEIGHT; dot++) {
                int x = dot % Workload.WIDTH;
                int y = dot / Workload.WIDTH;
                images[i].getRaster().setSample(x, y, 0, lcd.frame().level(x, y));
            }
        }
    }

    @Benchmark
    public void chipwright() {
        next = (next + 1) % frames.length;
        lcd.frame().copyFrom(frames[next]);
        lcd.flush();
    }

    @Benchmark
    public void diozero() {
        next = (next + 1) % images.length;
        oled.display(images[next]);
    }

    private static final class NullChannel implements SsdOledCommunicationChannel {
        @Override
        public void write(byte... buffer) {}

        @Override
        public void write(byte[] buffer, int offset, int length) {}

        @Override
        public void sendCommand(byte... commands) {}

        @Override
        public void sendData(byte... buffer) {}

        @Override
        public void sendData(byte[] buffer, int offset, int length) {}

        @Override
        public void close() {}
    }
}
