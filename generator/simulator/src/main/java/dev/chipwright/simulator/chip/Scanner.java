package dev.chipwright.simulator.chip;

import dev.chipwright.model.Expr;
import dev.chipwright.model.Glass;
import dev.chipwright.model.Memory;
import dev.chipwright.model.Panel;
import dev.chipwright.model.eval.Values;
import dev.chipwright.simulator.Screen;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Follows each dot of the glass along its segment and its common, back to the RAM. */
final class Scanner {
    private static final int UNDRIVEN = -1;

    /** Keeps a spec whose expression for the commons runs wild from exhausting the memory. */
    private static final int MOST_COMMONS = 1 << 14;

    private final Optional<Panel> panel;
    private final Ram ram;
    private final RegisterFile registers;
    private final Memory memory;
    private final Glass glass;
    private final Values now;
    private final int commons;
    private final int darkest;
    private final boolean allOn;
    private final boolean inverted;

    Scanner(Setup setup, Ram ram, RegisterFile registers) {
        this.panel = setup.panel();
        this.ram = ram;
        this.registers = registers;
        this.memory = setup.chip().memory().orElseThrow();
        this.glass = setup.chip().glass().orElseThrow();
        this.now = registers.presumed();
        this.commons =
                (int) Math.max(1, Math.min(MOST_COMMONS, whole(glass.scan().commons(), now, memory.rows())));
        this.darkest = (1 << memory.bitsPerPixel()) - 1;
        this.allOn = holds(glass.allOn());
        this.inverted = holds(glass.inverted().map(Glass.Switch::when));
    }

    Screen screen() {
        int[] columns = new int[panel.map(Panel::width).orElse(memory.columns())];
        Arrays.setAll(columns, this::ramColumn);
        int height = panel.map(Panel::height).orElse(commons);
        double[] shades = Shades.of(registers, glass.palette(), darkest + 1);
        List<String> reasons = new ArrayList<>();
        glass.needs().stream()
                .filter(need -> !registers.truth(need.holds()).orElse(true))
                .forEach(need -> reasons.add(need.reason()));
        if (reasons.isEmpty() && Arrays.stream(shades).allMatch(shade -> shade == 0)) {
            reasons.add("the palette shows every level as clear");
        }
        boolean lit = reasons.isEmpty();
        byte[] levels = new byte[columns.length * height];
        boolean[] driven = new boolean[height];
        for (int y = 0; lit && y < height; y++) {
            int row = ramRow(y);
            driven[y] = row != UNDRIVEN;
            for (int x = 0; driven[y] && x < columns.length; x++) {
                levels[y * columns.length + x] = (byte) shown(ram.level(row / 8, columns[x], row % 8));
            }
        }
        return new Picture(columns.length, levels, driven, shades, icons(columns, lit), reasons);
    }

    private int shown(int level) {
        return allOn ? darkest : inverted ? darkest - level : level;
    }

    private String icons(int[] columns, boolean lit) {
        var icons = new StringBuilder();
        memory.icons().ifPresent(row -> {
            boolean on = lit && registers.match(row.shownBy());
            for (int column : columns) {
                icons.append(on && shown(ram.level(row.page(), column, 0)) > 0 ? '1' : '0');
            }
        });
        return icons.toString();
    }

    private int ramColumn(int x) {
        boolean wiredMirrored = panel.map(Panel::mirrorX).orElse(false);
        int column = (panel.map(Panel::columnOffset).orElse(0) + x) % memory.columns();
        return isMirrored(glass.mirrorX(), wiredMirrored) == wiredMirrored ? column : memory.columns() - 1 - column;
    }

    private int ramRow(int y) {
        Glass.Scan scan = glass.scan();
        boolean wiredMirrored = panel.map(Panel::mirrorY).orElse(false);
        long common = y;
        if (panel.isPresent()) {
            common = whole(scan.firstCommon(), registers.intended(), 0)
                    + Math.floorMod(panel.get().rowOffset() + y - panel.get().startLine(), memory.rows());
        }
        if (common >= commons) {
            return UNDRIVEN;
        }
        if (isMirrored(glass.mirrorY(), wiredMirrored) != wiredMirrored) {
            common = commons - 1 - common;
        }
        long line = common - whole(scan.firstCommon(), now, 0);
        boolean shown = line >= Math.max(0, whole(scan.shownFrom(), now, 0))
                && line < whole(scan.lines(), now, commons)
                && line <= whole(scan.shownTo(), now, commons);
        return shown ? Math.floorMod(startLine() + line, memory.rows()) : UNDRIVEN;
    }

    private int startLine() {
        int wanted = panel.map(Panel::startLine).orElse(0);
        return memory.startLine()
                .map(id -> registers.register(id).get().orElse(wanted))
                .orElse(wanted);
    }

    private boolean isMirrored(Optional<Glass.Mirror> mirror, boolean whenUnknown) {
        return mirror.filter(m -> registers.register(m.id()).isKnown())
                .map(m -> registers.register(m.id()).bits() == m.value())
                .orElse(whenUnknown);
    }

    /** An unknown state changes nothing in the picture. */
    private boolean holds(Optional<Expr> expr) {
        return expr.flatMap(registers::truth).orElse(false);
    }

    private long whole(Expr expr, Values values, long whenUnknown) {
        return registers.evaluator().whole(expr, values).orElse(whenUnknown);
    }
}
