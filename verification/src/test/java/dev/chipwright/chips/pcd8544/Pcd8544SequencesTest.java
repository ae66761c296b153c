package dev.chipwright.chips.pcd8544;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chipwright.simulator.SimulatedChip;
import org.junit.jupiter.api.Test;

class Pcd8544SequencesTest {
    @Test
    void startUpChoosesTheRecommendedBiasUnlessThePanelHasAnother() {
        assertThat(Pcd8544Panels.DEFAULT.bias()).hasValue(8);
        assertThat(Pcd8544Panels.builder().bias(7).build().bias()).hasValue(7);
    }

    // Section 8.3.1: the power-down current is reached only with a RAM of zeros.
    @Test
    void shuttingDownClearsTheRam() {
        SimulatedChip chip = SimulatedChip.of(Pcd8544Panels.NOKIA_5110);
        try (var lcd = Pcd8544.open(chip.spi4(), Pcd8544Panels.NOKIA_5110)) {
            lcd.frame().dot(83, 47, 1);
            lcd.flush();
            assertThat(chip.ramLevel(83, 47)).isOne();
        }
        assertThat(chip.ramLevel(83, 47)).isZero();
        assertThat(chip.register("PD")).hasValue(1);
        assertThat(chip.findings()).isEmpty();
    }
}
