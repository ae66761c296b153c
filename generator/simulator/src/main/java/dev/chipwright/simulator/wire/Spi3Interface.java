package dev.chipwright.simulator.wire;

import dev.chipwright.model.Bus;
import dev.chipwright.model.Command;
import dev.chipwright.simulator.chip.Controller;
import java.util.List;

/** 3-line SPI: 9-bit words, or runs of data that a command announces. */
public final class Spi3Interface {
    private final Controller controller;
    private final Lane lane;
    private final boolean nineBit;
    private final String lengthCommand;
    private final String dataCommand;
    private int bits;
    private int bitCount;
    private int announced;

    public Spi3Interface(Controller controller, Bus bus) {
        this.controller = controller;
        this.lane = new Lane(controller, List.of(bus));
        this.nineBit = bus.framing() == Bus.Framing.NINE_BIT;
        this.lengthCommand = bus.lengthCommand().orElse("");
        this.dataCommand = bus.dataCommand().orElse("");
    }

    public void write(int value) {
        if (nineBit) {
            bits = (bits << 8) | value;
            bitCount += 8;
            if (bitCount >= 9) {
                bitCount -= 9;
                writeWord((bits >> bitCount) & 0x1FF);
            }
        } else if (announced > 0) {
            announced--;
            lane.write(true, value);
        } else {
            Command command = lane.write(false, value);
            if (command != null && command.name().equals(lengthCommand)) {
                String count = command.pattern().variables().get(0);
                announced = controller.registers().register(count).get().orElse(0) + 1;
            }
        }
    }

    public void writeWord(int word) {
        if (nineBit) {
            lane.write(word > 0xFF, word & 0xFF);
        } else {
            lane.fault("The " + controller.setup().chip().name() + " takes 8-bit words on 3-line SPI, not 9-bit ones.");
        }
    }

    /** Without A0, only the command before a read can ask for data instead of the status. */
    boolean readsData() {
        return controller.follows(dataCommand);
    }

    int read() {
        return lane.read(readsData());
    }

    /** Chip select rises. */
    public void deselect() {
        // Padding to whole bytes takes at most 7 bits.
        if (bitCount == 8) {
            lane.fault("Chip select rises 8 bits into a 9-bit word, which is lost.");
        }
        if (announced > 0) {
            lane.fault("Chip select rises before the end of the data that '" + lengthCommand
                    + "' announced. Its count is the number of bytes minus 1.");
        }
        bitCount = 0;
        announced = 0;
    }
}
