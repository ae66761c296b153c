package dev.chipwright.benchmarks;

import dev.chipwright.chips.st7789.St7789;
import dev.chipwright.chips.st7789.St7789Panels;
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

/** The time to copy in the next colour frame and flush it to a port that does nothing, beside that of one copy. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class ColourFlushBenchmark {
    @Param({"clock", "dashboard", "menu", "sprite", "chart", "terminal", "feed", "video"})
    public String workload;

    private byte[][] frames;
    private byte[] copy;
    private St7789 tft;
    private int next;

    @Setup
    public void open() {
        frames = ColourWorkload.named(workload).frames().toArray(new byte[0][]);
        copy = new byte[frames[0].length];
        tft = St7789.open(new Meter().spi4(), St7789Panels.TFT_240X320);
    }

    @Benchmark
    public void chipwright() {
        next = (next + 1) % frames.length;
        tft.frame().copyFrom(frames[next]);
        tft.flush();
    }

    /** Always the same frame, which stays in the cache: the quickest that a copy can be. */
    @Benchmark
    public byte[] arraycopy() {
        System.arraycopy(frames[0], 0, copy, 0, copy.length);
        return copy;
    }
}
