package dev.chipwright.emit.java;

import dev.chipwright.compiler.names.Feature;
import dev.chipwright.compiler.names.Parameter;
import dev.chipwright.model.Glass;
import dev.chipwright.model.Memory;
import java.util.ArrayList;
import java.util.List;

/** The Javadoc of a driver's controls, with the facts of its chip. */
final class FeatureDocs {
    private final JavaChip java;
    private final Memory memory;
    private final Glass glass;

    FeatureDocs(JavaChip java) {
        this.java = java;
        this.memory = java.chip().memory().orElseThrow();
        this.glass = java.chip().glass().orElseThrow();
    }

    Javadoc of(Feature feature) {
        return switch (feature) {
            case SET_VOLTAGE ->
                Javadoc.of("Sets the nearest LCD voltage that " + voltageRegisters()
                                + " can give, or refuses one that the chip's rules forbid.")
                        .param("volts", "the voltage");
            case VOLTAGE -> Javadoc.of("{@return the LCD voltage that is set, in volts}");
            case SET_CONTRAST ->
                Javadoc.of(
                                "Sets the contrast, or refuses one that the chip's rules forbid. What they allow depends on the panel, and runs from {@link #lowestContrast()} to {@link #highestContrast()}.")
                        .param("value", register(glass.contrast().orElseThrow()));
            case CONTRAST ->
                Javadoc.of("Gets the contrast.")
                        .returns(register(glass.contrast().orElseThrow()));
            case LOWEST_CONTRAST ->
                Javadoc.of("{@return the lowest contrast that the chip's rules allow with the other settings}");
            case HIGHEST_CONTRAST ->
                Javadoc.of("{@return the highest contrast that the chip's rules allow with the other settings}");
            case INVERT ->
                Javadoc.of("Swaps dark and clear on the glass, or swaps them back.")
                        .param("inverted", "whether they are swapped");
            case MIRROR ->
                Javadoc.of("Flips the picture against the panel's upright direction, and flushes. Both flips together"
                                + " turn it by 180 degrees.")
                        .param("x", "whether left and right change places")
                        .param("y", "whether top and bottom change places");
            case SLEEP -> Javadoc.of("Blanks the glass and saves power. The RAM keeps its content.");
            case WAKE -> Javadoc.of("Ends the sleep.");
            case ICONS -> Javadoc.of("{@return the icon row, one dot high} A flush sends its changes.");
            case PALETTE ->
                Javadoc.of("Sets the pulse width of each gray level, for all frames.")
                        .param("widths", glass.palette().orElseThrow().levels().size() + " widths, from level 0 on");
            case PARTIAL ->
                Javadoc.of("Shows only some rows of the panel, each in its place, and flushes.")
                        .param("firstRow", "the top row that shows")
                        .param("rowCount", "how many rows show");
            case PARTIAL_OFF -> Javadoc.of("Shows all rows again, and flushes.");
            case SCROLL ->
                Javadoc.of("Moves the frame's content, clears the rows that come free, and flushes.")
                        .param("rows", "how far up; a negative number moves it down");
            case AUTO_SCROLL ->
                Javadoc.of("Sets whether a flush may move the start line when it finds that the picture has scrolled.")
                        .param("enabled", "true, which is the default, if it may");
            case READ_RAM ->
                Javadoc.of("Reads cells of one page of the chip's RAM.")
                        .param("page", "the page; the picture has 0.." + (memory.pages() - 1))
                        .param("column", "the first column, 0.." + (memory.columns() - 1))
                        .param("cells", "how many columns")
                        .returns((memory.bitsPerPixel() == 1 ? "a byte" : memory.bitsPerPixel() + " bytes")
                                + " for each")
                        .fails("UnsupportedOperationException", "if this bus cannot read RAM");
            case STATUS ->
                Javadoc.of("{@return the status, read from the chip}")
                        .fails("UnsupportedOperationException", "if this bus cannot read it");
        };
    }

    private String voltageRegisters() {
        List<String> ids = new ArrayList<>();
        for (String id : glass.voltageRegisters()) {
            ids.add(Javadoc.code(id));
        }
        return String.join(" and ", ids);
    }

    private String register(String id) {
        return JavaChip.describe(Parameter.of(java.api().variable(id).orElseThrow()));
    }
}
