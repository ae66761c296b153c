package dev.chipwright.decoder;

import dev.chipwright.decoder.capture.A0Source;
import dev.chipwright.decoder.replay.Decoding;
import dev.chipwright.decoder.replay.Outcome;
import dev.chipwright.decoder.replay.Report;
import dev.chipwright.model.Chip;
import dev.chipwright.model.Panel;
import dev.chipwright.model.Setting;
import dev.chipwright.simulator.Finding;
import dev.chipwright.simulator.Screen;
import dev.chipwright.simulator.chip.MountedChip;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Says what a chip makes of a trace, of pasted bytes or of a logic analyser's export, in bounded memory. */
public final class Decoder {
    /** Where an SPI capture holds A0: on MISO, in 9-bit words, in a 3-line byte stream, or nowhere as it is low. */
    public enum A0 {
        MISO,
        WORD,
        STREAM,
        LOW
    }

    /**
     * What was found, besides what was written.
     *
     * @param screen empty if the spec describes no memory, or the capture does not tell commands from data
     */
    public record Result(List<Finding> findings, Optional<Screen> screen) {
        public boolean hasErrors() {
            return findings.stream().anyMatch(Finding::isError);
        }
    }

    private final MountedChip setup;
    private Optional<A0Source> a0 = Optional.empty();
    private OptionalInt address = OptionalInt.empty();
    private boolean midStream;
    private boolean listed = true;

    /** The {@code straps} override the panel's. */
    public Decoder(Chip chip, Optional<Panel> panel, List<Setting> straps) {
        this.setup = new MountedChip(chip, panel, straps);
    }

    /** Starts from unknown registers, and not from the reset state. */
    public Decoder midStream(boolean unknownStart) {
        midStream = unknownStart;
        return this;
    }

    public Decoder listing(boolean wanted) {
        listed = wanted;
        return this;
    }

    public Decoder a0(A0 source) {
        a0 = Optional.of(A0Source.valueOf(source.name()));
        return this;
    }

    /** The chip's 7-bit I²C address. By default it is the first of its addresses that is written to. */
    public Decoder address(int own) {
        address = OptionalInt.of(own);
        return this;
    }

    /** Writes the listing, the findings and the registers for people, without the glass. */
    public Result toText(Reader capture, Writer out) throws IOException {
        return run(capture, Report.text(out));
    }

    public Result toJson(Reader capture, Writer out) throws IOException {
        return run(capture, Report.json(out));
    }

    private Result run(Reader capture, Report report) throws IOException {
        Outcome outcome = new Decoding(setup, midStream, address, report, listed).run(capture, a0);
        return new Result(List.copyOf(outcome.findings()), outcome.screen().filter(screen -> outcome.decodable()));
    }
}
