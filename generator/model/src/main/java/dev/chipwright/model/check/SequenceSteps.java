package dev.chipwright.model.check;

import dev.chipwright.model.Chip;
import dev.chipwright.model.Command;
import dev.chipwright.model.Position;
import dev.chipwright.model.Sequence;
import dev.chipwright.model.Setting;
import dev.chipwright.model.diagnostic.Code;
import dev.chipwright.model.diagnostic.Report;

/** Start-up alone configures, once; it clears the RAM; and what a sequence sends exists on every bus. */
record SequenceSteps(Chip chip, Places places, Report report) {
    void check() {
        for (Sequence sequence : chip.sequences()) {
            configuresOnce(sequence);
            require(sequence, Sequence.Configure.class, "configure", "before the supply is turned on");
            require(sequence, Sequence.Clear.class, "clear", "before the display is turned on");
            for (int i = 0; i < sequence.steps().size(); i++) {
                if (sequence.steps().get(i) instanceof Sequence.Send send) {
                    sendable(send, places.step(sequence, i));
                }
            }
        }
    }

    private void configuresOnce(Sequence sequence) {
        boolean wanted = sequence.kind() == Sequence.Kind.START_UP;
        for (int i = 0; i < sequence.steps().size(); i++) {
            if (sequence.steps().get(i) instanceof Sequence.Configure) {
                if (!wanted) {
                    String message = "'configure' comes only once, in 'start_up'";
                    report.error(Code.BAD_SEQUENCE, places.step(sequence, i), message, "Remove this step.");
                }
                wanted = false;
            }
        }
    }

    private void require(Sequence sequence, Class<? extends Sequence.Step> kind, String word, String where) {
        if (sequence.kind() == Sequence.Kind.START_UP
                && chip.memory().isPresent()
                && sequence.steps().stream().noneMatch(kind::isInstance)) {
            String fix = "Add '- " + word + "' " + where + ".";
            report.error(Code.BAD_SEQUENCE, sequence.position(), "'start_up' has no step '" + word + "'", fix);
        }
    }

    private void sendable(Sequence.Send send, Position at) {
        Command command = chip.command(send.command()).orElseThrow();
        String name = Report.quote(command.name());
        if (chip.isFraming(command)) {
            report.error(Code.BAD_SEQUENCE, at, name + " is sent by a bus itself", "Remove this step.");
            return;
        }
        chip.buses().stream()
                .filter(bus -> !command.existsOn(bus.kind()))
                .findFirst()
                .ifPresent(bus -> report.error(
                        Code.BAD_SEQUENCE,
                        at,
                        name + " does not exist on " + bus.kind().key() + ", and a sequence runs on every bus",
                        ""));
        for (Setting setting : send.with()) {
            int carried = command.pattern().maskOf(setting.id());
            if (carried != 0 && setting.value() != 0 && (setting.value() & carried) == 0) {
                String slices = UnwrittenBits.slices(chip.variable(setting.id()).orElseThrow(), carried);
                report.warning(
                        Code.BAD_SEQUENCE,
                        at,
                        name + " carries only " + slices + ", which is 0 when " + setting.id() + " is "
                                + setting.value(),
                        "Give the value of the whole register, not of the slice.");
            }
        }
    }
}
