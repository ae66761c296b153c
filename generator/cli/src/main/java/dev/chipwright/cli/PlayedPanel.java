package dev.chipwright.cli;

import dev.chipwright.model.Chip;
import dev.chipwright.model.Panel;
import dev.chipwright.model.Setting;
import dev.chipwright.model.eval.Straps;
import dev.chipwright.model.load.Specs;
import dev.chipwright.simulator.SimulatedChip;
import dev.chipwright.simulator.tool.Simulations;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What {@code --panel} and {@code --set} make of a chip together.
 *
 * @param named the panel as its file has it
 * @param forDriver that panel or the default, with the straps as they are tied. It keeps its mirrors, since the glass
 *     does not change with a strap: tying a mirror the other way gives a mirrored picture, as it would on a bench.
 * @param strapsOfModule the straps that the simulated chip has, whatever the named panel says
 */
record PlayedPanel(Chip chip, Optional<Panel> named, Panel forDriver, List<Setting> strapsOfModule) {
    PlayedPanel(Chip chip, Optional<Panel> named, Panel forDriver) {
        this(chip, named, forDriver, forDriver.straps());
    }

    static PlayedPanel of(Chip chip, Optional<Panel> named, List<Setting> tied) {
        Panel base = named.orElseGet(() -> Specs.defaultPanel(chip));
        Map<String, Integer> straps = new LinkedHashMap<>();
        straps.putAll(Straps.tied(chip, base.straps()));
        tied.forEach(strap -> straps.put(strap.id(), strap.value()));
        return new PlayedPanel(
                chip,
                named,
                base.toBuilder()
                        .width(named.orElseGet(() -> Specs.defaultPanel(chip, tied))
                                .width())
                        .height(named.orElseGet(() -> Specs.defaultPanel(chip, tied))
                                .height())
                        .straps(straps.entrySet().stream()
                                .map(strap -> new Setting(strap.getKey(), strap.getValue()))
                                .toList())
                        .build());
    }

    /** The same driver on a module that it was not made for. */
    PlayedPanel behind(Panel glass) {
        return new PlayedPanel(chip, Optional.of(glass), forDriver, List.of());
    }

    /** The chip as {@code decode} sets it up for the same options. */
    SimulatedChip simulate() {
        return Simulations.of(chip, named, strapsOfModule);
    }
}
