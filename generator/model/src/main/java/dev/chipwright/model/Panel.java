package dev.chipwright.model;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The glass on a chip, checked against that chip. With the chip's mirrors and start line as given here, the top left
 * dot shows RAM column {@code columnOffset} and RAM row {@code rowOffset}.
 *
 * @param straps every strap that the panel fixes, with those that its mirrors imply
 * @param bias 9 for a bias of 1/9
 */
public record Panel(
        String name,
        String chip,
        int width,
        int height,
        int columnOffset,
        int rowOffset,
        int startLine,
        boolean mirrorX,
        boolean mirrorY,
        List<Setting> straps,
        OptionalDouble bias,
        OptionalDouble voltage,
        List<Setting> registers,
        About about) {
    public Panel {
        straps = List.copyOf(straps);
        registers = List.copyOf(registers);
    }
}
