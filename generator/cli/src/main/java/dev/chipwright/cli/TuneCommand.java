package dev.chipwright.cli;

import dev.chipwright.cli.tune.SimulatedGlass;
import dev.chipwright.cli.tune.Tuner;
import dev.chipwright.compiler.lower.LoweredChip;
import dev.chipwright.model.Chip;
import dev.chipwright.model.Panel;
import dev.chipwright.model.Setting;
import dev.chipwright.model.load.Specs;
import dev.chipwright.runtime.bus.Bus;
import dev.chipwright.runtime.bus.BusException;
import dev.chipwright.simulator.SimulatedChip;
import dev.chipwright.simulator.tool.Simulations;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.InfoCmp.Capability;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code chipwright tune}. */
@Command(
        name = "tune",
        description = "Make a panel file for an unknown module, by adjusting a test card with keys.",
        footer = {"", "--panel is the panel to start from."})
final class TuneCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final Keyboard keyboard;

    @Parameters(index = "0", paramLabel = "SPEC", description = "A spec, or a bundled chip.")
    private String spec = "";

    @Option(names = "--device", required = true, paramLabel = "DEVICE", description = Device.HELP)
    private String device = "";

    @Mixin
    private PanelOptions panelOptions = new PanelOptions();

    @Option(names = "--out", required = true, paramLabel = "PANEL_FILE", description = "The file to save.")
    private Path out = Path.of("");

    /** Opens the terminal that the user sits at. */
    @FunctionalInterface
    interface Keyboard {
        org.jline.terminal.Terminal open() throws IOException;
    }

    TuneCommand(Terminal terminal) {
        this(terminal, TuneCommand::systemTerminal);
    }

    TuneCommand(Terminal terminal, Keyboard keyboard) {
        this.terminal = terminal;
        this.keyboard = keyboard;
    }

    private static org.jline.terminal.Terminal systemTerminal() throws IOException {
        System.setProperty(TerminalBuilder.PROP_DISABLE_ALTERNATE_CHARSET, "true");
        // These two names promise 8 colours, too few for a faint glass, but today's terminals of those names have 256.
        String type = System.getenv("TERM");
        try {
            // With JLine's own handlers, a signal would end the JVM without the hook that powers the display down.
            return TerminalBuilder.builder()
                    .system(true)
                    .type("xterm".equals(type) || "screen".equals(type) ? type + "-256color" : type)
                    .dumb(false)
                    .nativeSignals(false)
                    .encoding(StandardCharsets.UTF_8)
                    .build();
        } catch (IllegalStateException e) {
            throw Failure.usage("tune reads keys, so it needs a terminal; over ssh, use ssh -t");
        }
    }

    @Override
    public Integer call() throws IOException {
        Device named = DeviceReader.read(device);
        List<Path> glassFile = named.glass().map(terminal::path).stream().toList();
        new NamedFiles(terminal, spec, panelOptions, glassFile).output(out);
        Inputs inputs = new Inputs(terminal);
        Chip model = inputs.chip(spec);
        PlayCommand.requireDriver(model);
        DriverLog.silence();
        LoweredChip chip = new LoweredChip(model);
        List<Panel> known = knownPanels(inputs, model);
        PanelFile file = new PanelFile(chip, out, known.get(0));
        try {
            if (named instanceof Device.Wired wired) {
                return tune(chip, new Tuner(chip, known, Optional.empty(), file), wired.bus(), file);
            }
            Optional<Panel> hidden = named.glass().isEmpty()
                    ? Optional.empty()
                    : Optional.of(inputs.panel(named.glass().get(), model));
            PlayedPanel module =
                    PlayedPanel.of(model, hidden, hidden.isEmpty() ? panelOptions.straps(model) : List.of());
            SimulatedChip simulated = module.simulate();
            var glass = Optional.of(new SimulatedGlass(chip, simulated, module.forDriver()));
            Bus bus = Simulations.connect(simulated, model.buses().get(0).kind());
            return tune(chip, new Tuner(chip, known, glass, file), bus, file);
        } catch (IllegalArgumentException | BusException e) {
            throw Device.failure(e);
        }
    }

    /** The panel to start with, the default panel, and those that can be named. Each has the straps of {@code --set}. */
    private List<Panel> knownPanels(Inputs inputs, Chip chip) throws IOException {
        List<Setting> tied = panelOptions.straps(chip);
        Map<String, Panel> byName = new LinkedHashMap<>();
        Stream.of(
                        panelOptions.panel(inputs, chip).stream(),
                        Stream.of(Specs.defaultPanel(chip, tied)),
                        inputs.panels(chip).stream().filter(panel -> panel.rotation() == 0))
                .flatMap(panels -> panels)
                .map(panel -> tied.isEmpty()
                        ? panel
                        : PlayedPanel.of(chip, Optional.of(panel), tied).forDriver())
                .forEach(panel -> byName.putIfAbsent(panel.name(), panel));
        return List.copyOf(byName.values());
    }

    /** A session that ends in any other way than by saving prints its panel, so that no work is lost. */
    private int tune(LoweredChip chip, Tuner tuner, Bus bus, PanelFile file) throws IOException {
        Panel untouched = tuner.panel();
        try (org.jline.terminal.Terminal user = keyboard.open()) {
            if (user.getStringCapability(Capability.cursor_address) == null) {
                throw Failure.usage("tune needs a terminal that can move its cursor; try TERM=xterm-256color");
            }
            tuner.run(user, bus, frame -> TestCard.draw(frame, chip.model().name()));
        } finally {
            if (file.isSaved()) {
                terminal.err()
                        .println("Wrote " + out + ". Try: chipwright play " + spec + " --panel " + out + " --device "
                                + device);
            } else if (!tuner.panel().equals(untouched)) {
                terminal.err().println("Nothing was saved. The panel had come this far:");
                terminal.out().print(file.text(tuner.panel()));
            }
        }
        return file.isSaved() ? Exit.OK : Exit.ERRORS;
    }
}
