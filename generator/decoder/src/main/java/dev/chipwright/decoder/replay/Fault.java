package dev.chipwright.decoder.replay;

import dev.chipwright.model.Setting;
import dev.chipwright.simulator.Finding;
import java.util.List;

/** A finding about the state in which a capture ends, with the settings that would remove it. */
record Fault(Finding finding, List<Setting> remedy) {}
