package dev.chipwright.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chipwright.model.diagnostic.Code;
import dev.chipwright.model.diagnostic.Diagnostic;
import dev.chipwright.model.eval.PanelSetup;
import dev.chipwright.model.load.Specs;
import java.util.List;
import org.junit.jupiter.api.Test;

class PanelsTest {
    private static final Chip SOUND = Samples.read(Samples.SOUND).orElseThrow();

    @Test
    void theSizeDefaultsToTheRestOfTheMatrix() {
        Panel panel = panel("column_offset: 4\nrow_offset: 2");
        assertThat(List.of(panel.width(), panel.height())).containsExactly(16, 14);
    }

    @Test
    void aMirrorAndItsStrapImplyEachOther() {
        assertThat(panel("mirror_y: yes").straps()).containsExactly(new Setting("TMY", 0));
        assertThat(panel("straps: {TMY: 0}").mirrorY()).isTrue();
        assertThat(Specs.defaultPanel(SOUND).straps()).containsExactly(new Setting("TMY", 1));
    }

    @Test
    void biasAndVoltageAreSolvedToRegisters() {
        PanelSetup setup = PanelSetup.of(SOUND, panel("mirror_x: true\nbias: 1/7\nvoltage: 7.32V"));
        assertThat(setup.registers())
                .containsExactly(new Setting("MX", 1), new Setting("BS", 1), new Setting("VOP", 43));
        assertThat(setup.voltage()).hasValue(7.3);
    }

    @Test
    void whatAPanelLeavesOpenFollowsTheSpecAndTheStraps() {
        PanelSetup setup = PanelSetup.of(SOUND, panel("straps: {BR: 0}"));
        assertThat(setup.voltage()).hasValue(6.0);
        assertThat(setup.bias()).hasValue(7.0);
    }

    @Test
    void withoutAVoltageTheNearestToTheDefaultWillDo() {
        Chip chip = Samples.extend("quantities: {lcd_voltage: {is: 0.1 * VOP + 4 * (2 - BS)}}")
                .orElseThrow();
        Source low = new Source("panel.yaml", "format: 1\npanel: P\nchip: Child\nbias: 1/5");
        assertThat(PanelSetup.of(chip, Specs.readPanel(low, chip).orElseThrow()).voltage())
                .hasValue(8.0);
    }

    @Test
    void theDefaultPanelFollowsTheDuty() {
        Chip chip = Specs.readBundled("st7565p").orElseThrow();
        assertThat(Specs.defaultPanel(chip, List.of(new Setting("SEL", 2))).height())
                .isEqualTo(32);
    }

    @Test
    void panelsAndSpecsAreToldApart() {
        Source panel = new Source("panel.yaml", "Format: 1\nPANEL: P\nChip: Sound");
        Source spec = new Source("sound.yaml", Samples.SOUND);
        assertThat(Specs.chipOfPanel(panel)).contains("Sound");
        assertThat(Specs.chipOfPanel(spec)).isEmpty();
        assertThat(Specs.read(panel).diagnostics()).extracting(Diagnostic::code).containsExactly(Code.FORMAT);
        assertThat(Specs.readPanel(spec, SOUND).diagnostics())
                .extracting(Diagnostic::code)
                .containsExactly(Code.FORMAT);
    }

    private static Panel panel(String keys) {
        return Specs.readPanel(new Source("panel.yaml", "format: 1\npanel: P\nchip: Sound\n" + keys), SOUND)
                .orElseThrow();
    }
}
