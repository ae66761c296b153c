package dev.chipwright.compiler.lower;

import dev.chipwright.model.BusKind;
import dev.chipwright.model.Chip;
import dev.chipwright.model.Glass;
import dev.chipwright.model.Panel;
import dev.chipwright.model.Sequence;
import dev.chipwright.model.Setting;
import dev.chipwright.runtime.Command;
import dev.chipwright.runtime.Display;
import dev.chipwright.runtime.Panel.Wiring;
import dev.chipwright.runtime.Violation;
import dev.chipwright.runtime.bus.Bus;
import dev.chipwright.runtime.graphics.Rotation;
import dev.chipwright.runtime.internal.driver.FittedPanel;
import dev.chipwright.runtime.internal.driver.PanelDraft;
import dev.chipwright.runtime.internal.state.ChipTables;
import dev.chipwright.runtime.internal.state.Rules;
import dev.chipwright.runtime.spi.BusSupport;
import dev.chipwright.runtime.spi.Step;
import dev.chipwright.runtime.spi.builder.ChipBuilder;
import dev.chipwright.simulator.tool.RuntimePanels;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** A chip as the engine knows it. It answers in this process whatever the generated driver would answer. */
public final class LoweredChip {
    private final Chip model;
    private final Numbering numbers;
    private final ChipTables tables;
    private final dev.chipwright.runtime.Chip<Command> chip;

    /** Lowers a model that has passed the static checks. */
    public LoweredChip(Chip model) {
        this.model = model;
        numbers = new Numbering(model);
        ChipBuilder description = Lowering.of(model, numbers);
        tables = new ChipTables(description.definition());
        chip = dev.chipwright.runtime.Chip.from(description);
    }

    public static BusSupport.Kind kind(BusKind bus) {
        return BusSupport.Kind.valueOf(bus.name());
    }

    public Chip model() {
        return model;
    }

    public Numbering numbers() {
        return numbers;
    }

    /** The definition, with the engine's look-ups. */
    public ChipTables tables() {
        return tables;
    }

    /**
     * What the generated constant for a panel holds.
     *
     * @throws IllegalArgumentException if the panel does not fit the chip, or breaks its rules
     */
    public dev.chipwright.runtime.Panel<Command> panel(Panel panel) {
        return new PanelBuilder(chip).of(panel);
    }

    /** The same panel as the engine holds it, with the state in which start-up leaves the chip. */
    public FittedPanel fit(Panel panel) {
        return FittedPanel.of(tables, draft(panel));
    }

    /** What the builder holds after the calls that the panel's generated constant makes. */
    public PanelDraft draft(Panel panel) {
        PanelDraft draft = new PanelDraft();
        draft.name = panel.name();
        draft.width = panel.width();
        draft.height = panel.height();
        draft.columnOffset = panel.columnOffset();
        draft.rowOffset = panel.rowOffset();
        draft.startLine = panel.startLine();
        draft.mirrorX = panel.mirrorX();
        draft.mirrorY = panel.mirrorY();
        draft.quarterTurns = panel.rotation() / 90;
        wiring(panel).forEach((how, so) -> draft.wiring.put(PanelDraft.Wiring.valueOf(how.name()), so));
        panel.bias().ifPresent(bias -> draft.bias(tables, bias));
        panel.voltage().ifPresent(volts -> draft.voltage(tables, volts));
        settingsOf(panel).forEach(setting -> draft.set(tables, numbers.variable(setting.id()), setting.value()));
        return draft;
    }

    /** One of the chip's sequences as the engine runs it. */
    public List<Step> steps(Sequence.Kind kind) {
        return switch (kind) {
            case START_UP -> tables.operation().startUp();
            case SLEEP -> tables.operation().sleep();
            case WAKE -> tables.operation().wake();
            case SHUT_DOWN -> tables.operation().shutDown();
        };
    }

    /**
     * A panel with all that the engine works out for it: every strap and register that it implies, its bias and voltage
     * as they turn out, and its rotation made by the chip's mirrors where that can be.
     */
    public Panel resolve(Panel panel) {
        return RuntimePanels.toModel(panel(panel), panel.about()).toBuilder()
                .stated(panel.stated())
                .build();
    }

    /** The value that start-up leaves in a register or slice with this panel, if that is known. */
    public OptionalInt registerAfterStartUp(Panel panel, String id) {
        var started = fit(panel).started();
        int variable = numbers.variable(id);
        return started.isKnown(variable) ? OptionalInt.of(started.value(variable)) : OptionalInt.empty();
    }

    /** The advice that a panel goes against once the chip has started. Refuses a panel as {@link #panel} does. */
    public List<Violation> warnings(Panel panel) {
        panel(panel);
        return Rules.warnings(fit(panel).started()).stream()
                .map(breach -> new Violation(Violation.Severity.WARNING, breach.rule(), breach.message()))
                .toList();
    }

    /** Does what the generated {@code open} does. */
    public Display<Command> open(Bus bus, Panel panel) {
        return new OpenDisplay(bus, panel(panel));
    }

    /** The straps and registers that a panel fixes, without the straps that its mirrors imply. */
    public List<Setting> settingsOf(Panel panel) {
        Glass glass = model.glass().orElseThrow();
        List<String> mirrors = Stream.of(glass.mirrorX(), glass.mirrorY())
                .flatMap(Optional::stream)
                .map(Glass.Mirror::id)
                .toList();
        return Stream.concat(
                        panel.straps().stream().filter(strap -> !mirrors.contains(strap.id())),
                        panel.registers().stream())
                .toList();
    }

    /** What a panel says of its glass. The engine takes the rest to be as start-up leaves the chip. */
    public static Map<Wiring, Boolean> wiring(Panel panel) {
        Map<Wiring, Boolean> said = new EnumMap<>(Wiring.class);
        panel.interleaved().ifPresent(so -> said.put(Wiring.INTERLEAVED, so));
        panel.halvesSwapped().ifPresent(so -> said.put(Wiring.HALVES_SWAPPED, so));
        panel.bgr().ifPresent(so -> said.put(Wiring.BGR, so));
        if (panel.inverted()) {
            said.put(Wiring.INVERTED, true);
        }
        if (panel.exchanged()) {
            said.put(Wiring.EXCHANGED, true);
        }
        return said;
    }

    public static Rotation rotation(Panel panel) {
        return panel.rotation() == 0 ? Rotation.NONE : Rotation.valueOf("CLOCKWISE_" + panel.rotation());
    }

    /** Makes the calls that the generated constant makes, in the same order. */
    private final class PanelBuilder extends dev.chipwright.runtime.Panel.Builder<Command, PanelBuilder> {
        PanelBuilder(dev.chipwright.runtime.Chip<Command> chip) {
            super(chip);
        }

        dev.chipwright.runtime.Panel<Command> of(Panel panel) {
            name(panel.name()).size(panel.width(), panel.height()).offset(panel.columnOffset(), panel.rowOffset());
            startLine(panel.startLine())
                    .mirror(panel.mirrorX(), panel.mirrorY())
                    .rotate(rotation(panel));
            wiring(panel).forEach(this::wired);
            panel.bias().ifPresent(this::bias);
            panel.voltage().ifPresent(this::voltage);
            settingsOf(panel).forEach(setting -> set(numbers.variable(setting.id()), setting.value()));
            return build();
        }

        @Override
        protected PanelBuilder self() {
            return this;
        }
    }

    private static final class OpenDisplay extends Display<Command> {
        OpenDisplay(Bus bus, dev.chipwright.runtime.Panel<Command> panel) {
            super(bus, panel);
        }
    }
}
