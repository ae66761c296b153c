import dev.chipwright.chips.st7525.St7525;
import dev.chipwright.chips.st7525.St7525Panels;
import dev.chipwright.chips.st7541.St7541;
import dev.chipwright.chips.st7541.St7541Panels;
import dev.chipwright.chips.st7545t.St7545t;
import dev.chipwright.chips.st7545t.St7545tPanels;
import dev.chipwright.chips.st7548t.St7548t;
import dev.chipwright.chips.st7548t.St7548tPads;
import dev.chipwright.chips.st7548t.St7548tPanels;
import dev.chipwright.chips.st7565p.St7565p;
import dev.chipwright.chips.st7565p.St7565pCommand;
import dev.chipwright.chips.st7565p.St7565pPanels;
import dev.chipwright.runtime.Command;
import dev.chipwright.runtime.Display;
import dev.chipwright.runtime.Panel;
import dev.chipwright.runtime.bus.Bus;
import dev.chipwright.runtime.graphics.Framebuffer;
import dev.chipwright.simulator.SimulatedChip;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A user's program. ReleasedJarsTest compiles it against the last release, and runs it on today's runtime. */
public final class ReleasedProgram {
    private static final Function<SimulatedChip, Bus> SPI4 = SimulatedChip::spi4;
    private static final Function<SimulatedChip, Bus> SPI3 = SimulatedChip::spi3;
    private static final Function<SimulatedChip, Bus> I2C = SimulatedChip::i2c;
    private static final Function<SimulatedChip, Bus> PARALLEL = SimulatedChip::parallel8080;

    private ReleasedProgram() {}

    public static void main(String[] arguments) {
        System.out.println(St7565p.class.getProtectionDomain().getCodeSource().getLocation());
        System.out.println(Display.class.getProtectionDomain().getCodeSource().getLocation());

        byte[] bytes = St7548t.sequence()
                .functionSet(false, false, false, false)
                .extended().bias(St7548t.Bias.ONE_NINTH).volume(75)
                .basic().highRange(true).displayControl(true, false).column(0)
                .build().bytes();
        System.out.println(HexFormat.ofDelimiter(" ").formatHex(bytes));
        System.out.println(St7548tPads.of(true).pad(115));

        Command seventh = new St7565pCommand.SetBias(St7565p.Bias.ONE_SEVENTH);
        Command same = new St7565pCommand.SetBias(St7565p.Bias.ONE_SEVENTH);
        Command ninth = new St7565pCommand.SetBias(St7565p.Bias.ONE_NINTH);
        System.out.println(seventh.equals(same) + " " + (seventh.hashCode() == same.hashCode()) + " " + seventh.equals(ninth));

        controls();
        draw(St7565pPanels.all(), St7565p::open, List.of(SPI4, PARALLEL, SimulatedChip::parallel6800));
        draw(St7541Panels.all(), St7541::open, List.of(SPI4, SPI3, I2C, PARALLEL));
        draw(St7525Panels.all(), St7525::open, List.of(SPI4, I2C, PARALLEL));
        draw(St7545tPanels.all(), St7545t::open, List.of(SPI4, SPI3));
        draw(St7548tPanels.all(), St7548t::open, List.of(SPI4, SPI3, I2C, PARALLEL));
        System.out.println("all glass is right");
    }

    private static void controls() {
        SimulatedChip chip = SimulatedChip.of(St7565pPanels.DOGM128);
        try (St7565p lcd = St7565p.open(chip.parallel8080(), St7565pPanels.DOGM128)) {
            lcd.contrast(22);
            lcd.sleep();
            lcd.wake();
            System.out.println(chip.register("EV").getAsInt() + " " + lcd.registers().volume());
            for (int y = 0; y < 8; y += 2) {
                lcd.frame().dot(0, y, 1);
            }
            lcd.flush();
            byte cell = lcd.readRam(0, St7565pPanels.DOGM128.columnOffset(), 1)[0];
            System.out.println(lcd.status().displayOn() + " " + Integer.toBinaryString(cell));
            lcd.scroll(3);
            compare(lcd, chip);
        }
    }

    private static <C extends Command> void draw(
            List<Panel<C>> panels, BiFunction<Bus, Panel<C>, Display<C>> open, List<Function<SimulatedChip, Bus>> buses) {
        Random random = new Random(1);
        for (Panel<C> panel : panels) {
            for (Function<SimulatedChip, Bus> bus : buses) {
                SimulatedChip chip = SimulatedChip.of(panel);
                try (Display<C> lcd = open.apply(bus.apply(chip), panel)) {
                    Framebuffer frame = lcd.frame();
                    for (int dots = 2000; dots > 0; dots /= 10) {
                        for (int i = 0; i < dots; i++) {
                            frame.dot(random.nextInt(frame.width()), random.nextInt(frame.height()), random.nextInt(2));
                        }
                        lcd.flush();
                        compare(lcd, chip);
                    }
                    lcd.refresh();
                    compare(lcd, chip);
                }
            }
        }
    }

    private static void compare(Display<?> lcd, SimulatedChip chip) {
        var glass = chip.screen();
        for (int y = 0; y < lcd.frame().height(); y++) {
            for (int x = 0; x < lcd.frame().width(); x++) {
                if (glass.level(x, y) != lcd.frame().level(x, y)) {
                    throw new AssertionError(lcd.panel() + " differs at " + x + ", " + y + "; " + chip.findings());
                }
            }
        }
        if (!chip.findings().isEmpty()) {
            throw new AssertionError(lcd.panel() + ": " + chip.findings());
        }
    }
}
