package dev.chipwright.drivertests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.chipwright.chips.st7525.St7525;
import dev.chipwright.chips.st7525.St7525Panels;
import dev.chipwright.chips.st7541.St7541;
import dev.chipwright.chips.st7541.St7541Command;
import dev.chipwright.chips.st7541.St7541Panels;
import dev.chipwright.chips.st7545t.St7545t;
import dev.chipwright.chips.st7548t.St7548t;
import dev.chipwright.chips.st7548t.St7548tCommand;
import dev.chipwright.chips.st7548t.St7548tPanels;
import dev.chipwright.chips.st7565p.St7565p;
import dev.chipwright.chips.st7565p.St7565pCommand;
import dev.chipwright.chips.st7565p.St7565pPanels;
import dev.chipwright.runtime.Display;
import dev.chipwright.runtime.RuleViolationException;
import dev.chipwright.runtime.Violation;
import dev.chipwright.simulator.SimulatedChip;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ControlsTest {
    private final SimulatedChip mono = SimulatedChip.of(St7565p.CHIP);
    private final SimulatedChip gray = SimulatedChip.of(St7541.CHIP);

    @Test
    void picksRatioAndVolumeForAVoltage() {
        St7565p lcd = St7565p.open(mono.spi4());
        for (double volts = 4.2; volts <= 12; volts += 0.37) {
            lcd.lcdVoltage(volts);
            assertThat(mono.quantity("lcd_voltage").orElseThrow())
                    .isCloseTo(volts, within(0.045))
                    .isEqualTo(lcd.lcdVoltage());
        }
        assertThat(mono.findings()).isEmpty();
    }

    @Test
    void neverOvershootsBetweenTwoVoltages() {
        St7541 lcd = St7541.open(gray.spi4());
        Random random = new Random(2);
        for (int i = 0; i < 200; i++) {
            lcd.lcdVoltage(12 + 3 * random.nextDouble());
        }
        assertThat(gray.findings()).isEmpty();
    }

    @Test
    void refusesAVoltageOverTheLimitEvenAsleep() {
        SimulatedChip chip = SimulatedChip.of(St7525.CHIP);
        St7525 lcd = St7525.open(chip.spi4());
        lcd.sleep();
        StringBuilder trace = new StringBuilder();
        chip.traceTo(trace);
        assertThatThrownBy(() -> lcd.lcdVoltage(11.8))
                .isInstanceOf(RuleViolationException.class)
                .hasMessageContaining("7.2 to 11.496 V");
        assertThatThrownBy(() -> lcd.contrast(235))
                .isInstanceOf(RuleViolationException.class)
                .hasMessageContaining("EV = 235");
        assertThatThrownBy(() -> lcd.lcdVoltage(Double.NaN)).isInstanceOf(IllegalArgumentException.class);
        assertThat(trace).isEmpty();
        lcd.contrast(234);
        lcd.wake();
        assertThat(lcd.contrast()).isEqualTo(234);
        assertThat(chip.findings()).isEmpty();
    }

    @Test
    void aRefusedBatchSendsNothingAndChangesNothing() {
        St7565p lcd = St7565p.open(mono.spi4());
        String before = lcd.registers().toString();
        StringBuilder trace = new StringBuilder();
        mono.traceTo(trace);
        assertThatThrownBy(() -> lcd.send(
                        new St7565pCommand.SetInverted(true),
                        new St7565pCommand.SetVolume(63),
                        new St7565pCommand.SetResistorRatio(7),
                        new St7565pCommand.SetVolume(0)))
                .isInstanceOf(RuleViolationException.class)
                .hasMessageContaining("lcd_voltage = 13.65 V")
                .hasMessageContaining("Lower the resistor ratio");
        lcd.flush();
        assertThat(trace).isEmpty();
        assertThat(lcd.registers()).hasToString(before);
    }

    @Test
    void adviceReachesTheListenerOnce() {
        St7565p lcd = St7565p.open(mono.spi4());
        List<Violation> heard = new ArrayList<>();
        lcd.onWarning(heard::add);
        lcd.lcdVoltage(12.5);
        lcd.invert(true);
        assertThat(heard).extracting(Violation::rule).containsExactly("rated voltage", "panel voltage");
    }

    @Test
    void switchesBanksOnlyWhenNeededAndKeepsTheOtherBits() {
        SimulatedChip chip = SimulatedChip.of(St7548t.CHIP);
        St7548t lcd = St7548t.open(chip.spi4());
        lcd.mirror(true, false);
        StringBuilder trace = new StringBuilder();
        chip.traceTo(trace);
        lcd.send(
                new St7548tCommand.SetVolume(5),
                new St7548tCommand.SetBias(St7548t.Bias.ONE_NINTH),
                new St7548tCommand.SetColumn(3));
        chip.endFrame();
        assertThat(trace.toString().lines()).contains("cmd 31 85 12 30 83");
    }

    @Test
    void keepsThePictureRightAfterRawCommands() {
        SimulatedChip chip = SimulatedChip.of(St7548t.CHIP);
        St7548t lcd = St7548t.open(chip.i2c());
        lcd.frame().text(0, 0, "Up");
        lcd.flush();
        lcd.send(new St7548tCommand.SetColumn(90), new St7548tCommand.SetBitsReversed(true));
        lcd.frame().text(12, 60, "down");
        lcd.flush();
        Pictures.assertShows(chip, lcd.frame());

        St7565p other = St7565p.open(mono.spi4());
        other.frame().text(0, 0, "Top");
        other.send(new St7565pCommand.SetStartLine(13));
        other.flush();
        Pictures.assertShows(mono, other.frame());
    }

    @Test
    void invertsSleepsAndWakes() {
        SimulatedChip chip = SimulatedChip.of(St7545t.CHIP);
        St7545t lcd = St7545t.open(chip.spi3());
        lcd.invert(true);
        lcd.sleep();
        assertThat(chip.screen().blankReasons()).isNotEmpty();
        lcd.frame().dot(1, 0);
        lcd.flush();
        lcd.wake();
        assertThat(chip.screen().rows().get(0)).startsWith("1011");
        lcd.invert(false);
        Pictures.assertShows(chip, lcd.frame());
        assertThat(chip.findings()).isEmpty();
    }

    @Test
    void showsIconsWithoutDisturbingThePicture() {
        St7541 lcd = St7541.open(gray.spi3());
        assertThat(gray.register("ICON")).hasValue(0);
        lcd.icons().dot(127, 0);
        lcd.flush();
        lcd.frame().text(0, 0, "Icons");
        lcd.icons().dot(1, 0);
        lcd.flush();
        lcd.refresh();
        assertThat(gray.screen().icons()).isEqualTo("01" + "0".repeat(125) + "1");
        Pictures.assertShows(gray, lcd.frame());
        assertThat(gray.findings()).isEmpty();
    }

    @Test
    void loadsAPalette() {
        St7541 lcd = St7541.open(gray.spi4());
        lcd.frame().dot(0, 0, 1);
        lcd.flush();
        lcd.palette(0, 3, 10, 15);
        assertThat(gray.screen().shade(0, 0)).isCloseTo(3 / 15.0, within(1e-9));
        assertThatThrownBy(() -> lcd.palette(0, 15)).hasMessageContaining("takes 4");
        assertThatThrownBy(() -> lcd.palette(0, 1, 2, 16)).hasMessageContaining("from 0 to 15");
    }

    @Test
    void aPartialDisplayShowsItsRowsInPlace() {
        St7541 lcd = St7541.open(gray.spi4());
        checkPartial(gray, lcd, () -> lcd.partial(20, 17), lcd::partialOff);
        assertThatThrownBy(() -> lcd.partial(20, 15)).hasMessageContaining("16 to 128");

        SimulatedChip chip = SimulatedChip.of(St7525.CHIP);
        St7525 wide = St7525.open(chip.i2c());
        checkPartial(chip, wide, () -> wide.partial(20, 17), wide::partialOff);
        assertThatThrownBy(() -> wide.partial(20, 9))
                .isInstanceOf(RuleViolationException.class)
                .hasMessageContaining("DST + 9");
    }

    private static void checkPartial(SimulatedChip chip, Display<?> lcd, Runnable rows20To36, Runnable off) {
        Pictures.noise(lcd.frame(), new Random(4));
        lcd.flush();
        List<String> whole = chip.screen().rows();
        rows20To36.run();
        for (int y = 0; y < whole.size(); y++) {
            assertThat(chip.screen().rows().get(y))
                    .isEqualTo(
                            y >= 20 && y <= 36
                                    ? whole.get(y)
                                    : "0".repeat(lcd.frame().width()));
        }
        off.run();
        assertThat(chip.screen().rows()).isEqualTo(whole);
        assertThat(chip.findings()).isEmpty();
    }

    @Test
    void aMirrorKeepsThePictureOnAGlassOfALowerDuty() {
        for (int firstCommon : new int[] {0, 8}) {
            var panel = St7541Panels.builder()
                    .size(128, 64)
                    .firstCommon(firstCommon)
                    .duty(64)
                    .build();
            SimulatedChip chip = SimulatedChip.of(panel);
            St7541 lcd = St7541.open(chip.spi4(), panel);
            Pictures.noise(lcd.frame(), new Random(5));

            lcd.mirror(false, true);
            Pictures.assertShows(chip, lcd.frame(), false, true);
            lcd.partial(3, 20);
            lcd.partialOff();
            Pictures.assertShows(chip, lcd.frame(), false, true);
            lcd.mirror(false, false);
            Pictures.assertShows(chip, lcd.frame());

            assertThat(chip.register("C")).hasValue(firstCommon);
            assertThat(chip.register("DUTY")).hasValue(64);
            assertThat(chip.findings()).isEmpty();
        }
    }

    @Test
    void aPartialDisplayFollowsAMirrorOnAShortPanel() {
        var panel = St7525Panels.builder().size(192, 48).build();
        SimulatedChip chip = SimulatedChip.of(panel);
        St7525 lcd = St7525.open(chip.spi4(), panel);
        lcd.frame().fill(1);
        lcd.partial(4, 12);

        lcd.mirror(false, true);

        for (int y = 0; y < 48; y++) {
            assertThat(chip.screen().level(0, 47 - y)).as("row %d", y).isEqualTo(y >= 4 && y < 16 ? 1 : 0);
        }
    }

    @Test
    void partialOffReturnsToThePanelsOwnPartialDisplay() {
        var panel = St7525Panels.builder()
                .size(192, 32)
                .partialOn(true)
                .partialStart(0)
                .partialEnd(31)
                .build();
        SimulatedChip chip = SimulatedChip.of(panel);
        St7525 lcd = St7525.open(chip.spi4(), panel);
        Pictures.noise(lcd.frame(), new Random(7));

        lcd.partial(4, 12);
        lcd.partialOff();

        Pictures.assertShows(chip, lcd.frame());
    }

    @Test
    void aPanelsLaterBiasOrVoltageReplacesTheEarlier() {
        var byRegister = St7565pPanels.builder(St7565pPanels.DOGM128)
                .bias(St7565p.Bias.ONE_SEVENTH)
                .build();
        assertThat(byRegister.bias()).hasValue(7);
        assertThat(St7565pPanels.builder(byRegister).bias(9).build().bias()).hasValue(9);

        // The datasheet's worked example.
        var nineVolts = St7565pPanels.builder().voltage(9).build();
        var worked =
                St7565pPanels.builder(nineVolts).resistorRatio(2).volume(37).build();
        assertThat(worked.voltage()).hasValueCloseTo(7.05, within(0.005));

        var oneFree = St7565pPanels.builder(nineVolts).resistorRatio(6).build();
        assertThat(oneFree.registers()).containsEntry("RR", 6);
        assertThat(oneFree.voltage()).hasValueCloseTo(9.0, within(0.05));
    }

    @Test
    void readsStatusAndRamWhereTheBusAllows() {
        St7541 lcd = St7541.open(gray.parallel8080());
        lcd.frame().dot(126, 9, 2);
        lcd.frame().dot(127, 15, 1);
        lcd.flush();
        assertThat(lcd.readRam(1, 126, 2)).containsExactly(0x02, 0, 0, 0x80);
        assertThat(lcd.status().displayOn()).isTrue();
        lcd.frame().dot(0, 8);
        lcd.flush();
        Pictures.assertShows(gray, lcd.frame());

        St7565p serial = St7565p.open(mono.spi4());
        assertThatThrownBy(() -> serial.readRam(0, 0, 1))
                .isInstanceOf(UnsupportedOperationException.class)
                .hasMessageContaining("4-line SPI");
    }

    @Test
    void refusesACommandThatBelongsToTheBus() {
        St7541 lcd = St7541.open(gray.spi3());
        assertThatThrownBy(() -> lcd.send(new St7541Command.SetDataLength(3)))
                .hasMessageContaining("sent by the bus itself");
    }

    @Test
    void refusesPanelsThatTheChipCannotDrive() {
        assertThatThrownBy(
                        () -> St7565pPanels.builder().size(128, 64).offset(5, 0).build())
                .hasMessageContaining("does not fit");
        assertThatThrownBy(() -> St7565pPanels.builder().bias(5).build()).hasMessageContaining("1/7, 1/9");
        assertThatThrownBy(() -> St7565pPanels.builder().voltage(13.5).build())
                .isInstanceOf(RuleViolationException.class);
        assertThatThrownBy(() -> St7548tPanels.builder().startLine(1).build()).hasMessageContaining("no start line");
    }
}
