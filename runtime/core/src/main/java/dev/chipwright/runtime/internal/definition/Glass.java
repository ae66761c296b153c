package dev.chipwright.runtime.internal.definition;

import dev.chipwright.runtime.spi.Formula;
import dev.chipwright.runtime.spi.GlassSpec;
import dev.chipwright.runtime.spi.Setting;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The registers through which a driver controls the picture. What the chip lacks is an empty list, null, -1 or NaN.
 *
 * @param palette for each gray level, its pulse width registers
 * @param needs what must hold for anything to show
 * @param bgr when red and blue change places
 */
public record Glass(
        List<Setting> invertOn,
        List<Setting> invertOff,
        @Nullable Mirror mirrorX,
        @Nullable Mirror mirrorY,
        Scan scan,
        List<GlassSpec.Computed> partialOn,
        List<GlassSpec.Computed> partialOff,
        List<List<Integer>> palette,
        List<Integer> voltageRegisters,
        double defaultVoltage,
        int contrast,
        List<Formula> needs,
        boolean emitsLight,
        Formula bgr) {

    /**
     * What mirrors one axis.
     *
     * @param on the register or strap, with the value that mirrors
     * @param onWrite whether it acts on the address of a cell that is written, and not on the glass
     * @param companions bits that the driver turns together with it, each with its value while mirrored
     */
    public record Mirror(Setting on, boolean onWrite, List<Setting> companions) {

        /** The settings that turn the mirror on or off, its own first. */
        public List<Setting> settings(boolean mirrored) {
            return Stream.concat(Stream.of(on), companions.stream())
                    .map(bit -> mirrored ? bit : new Setting(bit.variable(), 1 - bit.value()))
                    .toList();
        }
    }

    /**
     * Which common shows which line of the picture.
     *
     * @param offset the register that turns the lines around the commons, or -1
     * @param mirrorWithinLines whether the mirror reverses the scanned lines, and not all commons
     * @param fit registers that follow from the height of the panel, which is {@code count}
     */
    public record Scan(
            Formula commons,
            Formula lines,
            Formula firstCommon,
            int offset,
            boolean mirrorWithinLines,
            Formula interleaved,
            Formula halvesSwapped,
            List<GlassSpec.Computed> fit) {}
}
