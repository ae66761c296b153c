package dev.chipwright.decoder.replay;

import dev.chipwright.model.Glass;
import dev.chipwright.simulator.Finding;
import dev.chipwright.simulator.Finding.Kind;
import dev.chipwright.simulator.Finding.Severity;
import dev.chipwright.simulator.Screen;
import dev.chipwright.simulator.chip.RegisterFile;
import java.util.ArrayList;
import java.util.List;

/** Lists each reason why nothing shows, with the bytes that mend it when they are sent in this order. */
final class BlankCheck {
    private BlankCheck() {}

    static List<Finding> run(RegisterFile registers, Screen screen) {
        List<Glass.Need> needs = registers.chip().glass().orElseThrow().needs();
        var mender = new Mender(registers);
        List<Finding> found = new ArrayList<>();
        for (String reason : screen.blankReasons()) {
            String advice = needs.stream()
                    .filter(need -> need.reason().equals(reason))
                    .filter(need -> !mender.state().truth(need.holds()).orElse(true))
                    .findFirst()
                    .map(need -> " " + mender.advice(need.fix()))
                    .orElse("");
            found.add(new Finding(
                    0, Severity.WARNING, Kind.BLANK, "", ("Nothing shows: " + reason + "." + advice).strip(), 1));
        }
        return found;
    }
}
