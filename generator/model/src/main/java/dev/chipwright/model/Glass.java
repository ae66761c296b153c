package dev.chipwright.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How RAM and registers become a picture, and the registers through which a driver controls it.
 *
 * @param needs what must hold for anything to show
 * @param voltageRegisters what a driver may change to reach an LCD voltage
 * @param defaultVoltage the voltage of the default panel
 */
public record Glass(
        List<Need> needs,
        Optional<Switch> inverted,
        Optional<Expr> allOn,
        Optional<Mirror> mirrorX,
        Optional<Mirror> mirrorY,
        Scan scan,
        Optional<Partial> partial,
        Optional<Palette> palette,
        List<String> voltageRegisters,
        OptionalDouble defaultVoltage,
        Optional<String> contrast) {
    /** While {@code holds} is false the glass is blank, for {@code reason}; the settings in {@code fix} mend that. */
    public record Need(Expr holds, String reason, List<Setting> fix, Position position) {
        public Need {
            fix = List.copyOf(fix);
        }
    }

    /** A state, and the settings that enter and leave it. */
    public record Switch(Expr when, List<Setting> on, List<Setting> off) {
        public Switch {
            on = List.copyOf(on);
            off = List.copyOf(off);
        }
    }

    /** The one-bit register or strap that mirrors an axis while it has {@code value}. */
    public record Mirror(String id, int value) {
        /** What turns the mirror on or off. */
        public Setting setting(boolean mirrored) {
            return new Setting(id, mirrored ? value : 1 - value);
        }
    }

    /**
     * Scan line {@code i}, for {@code 0 <= i < lines}, shows RAM row {@code (startLine + i) % rows} on common
     * {@code firstCommon + i}, if {@code shownFrom <= i <= shownTo}. The mirror then reverses all {@code commons},
     * which depends on straps only. The reader fills in the defaults.
     */
    public record Scan(Expr commons, Expr lines, Expr firstCommon, Expr shownFrom, Expr shownTo) {}

    /** What shows only {@code count} commons from {@code first} on, and what shows them all again. */
    public record Partial(List<Formula> on, List<Formula> off) {
        public Partial {
            on = List.copyOf(on);
            off = List.copyOf(off);
        }
    }

    /** A computed value for a register. */
    public record Formula(String register, Expr value) {}

    /**
     * The pulse width registers of each gray level, level 0 first, one for each frame. The first {@code frames} of
     * them count, and a width above {@code steps} shows as off.
     */
    public record Palette(List<List<String>> levels, Expr steps, Expr frames) {
        public Palette {
            levels = levels.stream().map(List::copyOf).toList();
        }
    }

    public Glass {
        needs = List.copyOf(needs);
        voltageRegisters = List.copyOf(voltageRegisters);
    }
}
