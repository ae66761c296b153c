package dev.chipwright.spec.check;

import dev.chipwright.spec.collect.Each;
import dev.chipwright.spec.diagnostic.Code;
import dev.chipwright.spec.diagnostic.Report;
import dev.chipwright.spec.model.Bus;
import dev.chipwright.spec.model.BusKind;
import dev.chipwright.spec.model.Chip;
import dev.chipwright.spec.model.Command;
import dev.chipwright.spec.model.Position;
import dev.chipwright.spec.model.Variable;
import java.util.List;
import java.util.Optional;

/** Commands and buses fit each other: a bus can send its own commands at any time, and can carry all the others. */
record BusCommands(Chip chip, Report report) {
    void check() {
        for (Bus bus : chip.buses()) {
            Each.where(Each.found(bus.framingCommands(), chip::command), this::missesABank)
                    .forEach(command -> report.error(
                            Code.BAD_BUS,
                            command.about().position(),
                            "the bus sends " + Report.quote(command.name()) + " in whichever bank the chip is",
                            "Remove its 'bank'."));
        }
        Optional<Bus> prefixed = chip.bus(BusKind.SPI3).filter(bus -> bus.framing() == Bus.Framing.LENGTH_PREFIX);
        for (Command command : chip.commands()) {
            Position at = command.about().position();
            if (prefixed.isPresent()
                    && command.operandsAsData()
                    && command.pattern().bytes().size() > 1
                    && command.existsOn(BusKind.SPI3)) {
                report.error(
                        Code.BAD_BUS,
                        at,
                        "with the framing 'length_prefix', no data can come in the middle of a command",
                        "Leave spi3 out of the command's 'buses'.");
            }
            for (BusKind kind : command.buses()) {
                if (!chip.buses().isEmpty() && chip.bus(kind).isEmpty()) {
                    report.warning(Code.BAD_BUS, at, "the chip has no bus " + kind.key(), "");
                }
            }
        }
    }

    private boolean missesABank(Command command) {
        List<Variable.NamedValue> banks =
                chip.bankRegister().map(Variable::values).orElse(List.of());
        return Each.any(banks, bank -> !command.existsInBank(bank.value()));
    }
}
