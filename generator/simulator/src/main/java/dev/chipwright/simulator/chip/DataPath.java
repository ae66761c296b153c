package dev.chipwright.simulator.chip;

import dev.chipwright.model.Memory;
import dev.chipwright.model.Reads;
import dev.chipwright.simulator.Finding.Kind;
import dev.chipwright.simulator.Finding.Severity;
import java.util.Optional;

/** Writes and reads the RAM at the pointer. */
final class DataPath {
    /** What a dummy read gives. It is no plausible picture, so that a driver that trusts it is caught. */
    private static final int JUNK = 0xD5;

    private final Memory memory;
    private final RegisterFile registers;
    private final Findings findings;
    private final Ram ram;
    private final Pointer pointer;
    private final Optional<Reads.Data> reads;
    private boolean reversed;
    private boolean orderStale = true;
    private int readsSinceAddress;

    DataPath(Memory memory, RegisterFile registers, Findings findings) {
        this.memory = memory;
        this.registers = registers;
        this.findings = findings;
        this.ram = new Ram(memory);
        this.pointer = new Pointer(memory, registers);
        this.reads = registers.chip().reads().data();
        memory.bitsReversed().ifPresent(expr -> registers.inputs(expr).forEach(r -> r.watch(() -> orderStale = true)));
        registers.register(memory.page()).watch(() -> readsSinceAddress = 0);
        registers.register(memory.column()).watch(() -> readsSinceAddress = 0);
    }

    Ram ram() {
        return ram;
    }

    void write(int value, long line, boolean startKnown, Observer observer) {
        readsSinceAddress = 0;
        if (!pointer.isKnown()) {
            observer.data(value, Observer.UNKNOWN, Observer.UNKNOWN);
            findings.add(
                    line,
                    startKnown ? Severity.ERROR : Severity.WARNING,
                    Kind.UNSET,
                    "Data is written while the page or column is unknown. It is left out of the picture.");
            return;
        }
        int page = pointer.page();
        int column = pointer.column();
        observer.data(value, page, column);
        if (!ram.contains(page, column)) {
            outside(page, column);
            return;
        }
        if (pointer.arrival() != Pointer.Arrival.NORMAL && pointer.plane() == 0) {
            pastTheEnd(line, page, column);
        }
        ram.set(page, column, pointer.plane(), ordered(value));
        pointer.step(false);
    }

    private void outside(int page, int column) {
        // An invalid value has been reported already; this is for a range that is wider than the RAM.
        if (registers.register(memory.page()).variable().accepts(page)
                && registers.register(memory.column()).variable().accepts(column)) {
            findings.add(
                    pointer.line(),
                    Severity.ERROR,
                    Kind.RANGE,
                    "",
                    0,
                    () -> "Data is written past the end of RAM," + " at page " + page + ", column " + column
                            + ", and is lost.");
        }
    }

    private void pastTheEnd(long line, int page, int column) {
        boolean stopped = pointer.arrival() == Pointer.Arrival.STOPPED;
        findings.add(line, stopped ? Severity.ERROR : Severity.WARNING, Kind.RANGE, "", 1, () -> {
            String place = "page " + page + ", column " + column;
            return stopped
                    ? "Data is written past the end of RAM. The pointer stops at " + place
                            + ", which is overwritten. Set the address for each page."
                    : "Data is written past the end of a line of RAM, and the datasheet is unsure where it goes. It is"
                            + " shown at " + place + ". Set the address again to be safe.";
        });
    }

    int read() {
        if (readsSinceAddress < reads.map(Reads.Data::dummyReads).orElse(0)) {
            readsSinceAddress++;
            return JUNK;
        }
        if (!pointer.isKnown() || !ram.contains(pointer.page(), pointer.column())) {
            return JUNK;
        }
        int value = ordered(ram.get(pointer.page(), pointer.column(), pointer.plane()));
        pointer.step(reads.flatMap(Reads.Data::holdsPointer)
                .flatMap(registers::truth)
                .orElse(false));
        return value;
    }

    private int ordered(int value) {
        if (orderStale) {
            orderStale = false;
            reversed = memory.bitsReversed()
                    .flatMap(expr -> registers.evaluator().truth(expr, registers.presumed()))
                    .orElse(false);
        }
        return reversed ? Integer.reverse(value) >>> 24 : value;
    }
}
