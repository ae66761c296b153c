package dev.chipwright.porting.diff;

import dev.chipwright.model.Bus;
import dev.chipwright.model.Chip;
import dev.chipwright.model.Glass;
import dev.chipwright.model.Memory;
import dev.chipwright.model.Pattern;
import dev.chipwright.model.Reads;
import dev.chipwright.model.Variable;
import dev.chipwright.model.eval.Values;
import dev.chipwright.model.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What a driver relies on besides its commands: data bytes, reads, the reset and the bus. */
record Surroundings(Sides sides, List<Porting.Entry> different, List<Porting.Entry> gone) {
    void compare() {
        Chip old = sides.before().chip();
        Chip now = sides.after().chip();
        if (old.memory().isPresent() && now.memory().isPresent()) {
            add(
                    different,
                    "data",
                    "writing RAM",
                    data(old.memory().get(), now.memory().get()));
        }
        add(different, "reset", "the state after a reset", reset(old, now));
        old.reads()
                .status()
                .ifPresent(status -> status(status.pattern(), now.reads().status()));
        if (old.reads().data().isPresent() && now.reads().data().isEmpty()) {
            add(gone, "read", "reading RAM", List.of("not possible"));
        } else if (old.reads().data().isPresent()) {
            int had = old.reads().data().get().dummyReads();
            int has = now.reads().data().orElseThrow().dummyReads();
            add(
                    different,
                    "read",
                    "reading RAM",
                    had == has ? List.of() : List.of("takes " + Numbers.count(has, "dummy read") + ", not " + had));
        }
        old.buses().forEach(bus -> bus(bus, now.bus(bus.kind())));
    }

    private List<String> data(Memory old, Memory now) {
        List<String> reasons = new ArrayList<>();
        if (old.bitsPerPixel() != now.bitsPerPixel()) {
            reasons.add("a column of a page takes " + Numbers.count(now.bitsPerPixel(), "byte") + ", not "
                    + old.bitsPerPixel());
        }
        if (old.columns() != now.columns() || old.rows() != now.rows()) {
            reasons.add(
                    "the RAM is " + now.columns() + " x " + now.rows() + ", not " + old.columns() + " x " + old.rows());
        }
        if (isReversed(old, sides.before()) != isReversed(now, sides.after())) {
            reasons.add(isReversed(now, sides.after()) ? "D7 is the top row, not D0" : "D0 is the top row, not D7");
        }
        for (PointerModes.Difference mode : PointerModes.differences(sides, old, now)) {
            reasons.add((mode.when().isEmpty() ? "" : "with " + mode.when() + " ") + mode.after()
                    + ", where on the old chip " + mode.before());
        }
        return reasons;
    }

    private static boolean isReversed(Memory memory, Side side) {
        return memory.bitsReversed()
                .flatMap(expr -> side.evaluator().truth(expr, Values.of(States.afterReset(side))))
                .orElse(false);
    }

    private List<String> reset(Chip old, Chip now) {
        List<String> reasons = new ArrayList<>();
        Map<String, Integer> oldState = States.afterReset(sides.before());
        Map<String, Integer> newState = States.afterReset(sides.after());
        for (Matching.Pair<Variable> pair : sides.variables().pairs()) {
            Variable was = pair.before();
            Variable is = pair.after();
            if (was.kind() != Variable.Kind.REGISTER || was.initial().isEmpty()) {
                continue;
            }
            int oldCode = oldState.getOrDefault(was.id(), 0);
            int newCode = newState.getOrDefault(is.id(), 0);
            String oldText = sides.before().valueText(was.id(), oldCode);
            String newText = is.initial().isEmpty() ? "unknown" : sides.after().valueText(is.id(), newCode);
            if (!oldText.equals(newText)
                    && (is.initial().isEmpty() || oldCode != newCode || !Meanings.alike(was, is, oldCode))) {
                reasons.add(sides.after().label(is.id()) + " is " + newText + ", not " + oldText);
            }
        }
        Set<String> added = sides.addedIds();
        for (Glass.Need need : now.glass().map(Glass::needs).orElse(List.of())) {
            boolean holds = sides.after()
                    .evaluator()
                    .truth(need.holds(), Values.of(newState))
                    .orElse(true);
            if (!holds && added.containsAll(sides.after().inputs(need.holds()))) {
                reasons.add("nothing shows while " + need.reason() + ", which only new commands can mend");
            }
        }
        if (now.reset().pulse().compareTo(old.reset().pulse()) > 0) {
            reasons.add("the pulse must last " + Numbers.format(now.reset().pulse()));
        }
        if (now.reset().recovery().compareTo(old.reset().recovery()) > 0) {
            reasons.add("the chip needs " + Numbers.format(now.reset().recovery()) + " after it");
        }
        return reasons;
    }

    private void status(Pattern old, Optional<Reads.Status> now) {
        if (now.isEmpty()) {
            add(gone, "status", "reading the status", List.of("not possible"));
        } else if (!Bits.keepsFields(old, now.get().pattern(), sides)) {
            Matching.Pair<String> bits = Bits.aligned(old, now.get().pattern(), sides);
            add(different, "status", "reading the status", List.of("was: " + bits.before(), "now: " + bits.after()));
        }
    }

    private void bus(Bus old, Optional<Bus> found) {
        if (found.isEmpty()) {
            add(gone, old.kind().key(), "the bus", List.of("the new chip lacks it"));
            return;
        }
        Bus now = found.get();
        List<String> reasons = new ArrayList<>();
        if (old.framing() != now.framing()) {
            reasons.add("the framing is " + WiringChanges.framing(now) + ", not " + WiringChanges.framing(old));
        }
        if (!now.addresses().containsAll(old.addresses())) {
            reasons.add("the addresses are " + WiringChanges.addresses(now).text() + ", not "
                    + WiringChanges.addresses(old).text());
        }
        if (WiringChanges.isSlower(old, now)) {
            reasons.add("the clock may reach only " + WiringChanges.clock(now).text());
        }
        if ((old.readsStatus() && !now.readsStatus()) || (old.readsData() && !now.readsData())) {
            reasons.add("it no longer reads " + (old.readsStatus() && !now.readsStatus() ? "the status" : "RAM"));
        }
        add(different, old.kind().key(), "the bus", reasons);
    }

    private static void add(List<Porting.Entry> entries, String label, String what, List<String> reasons) {
        if (!reasons.isEmpty()) {
            entries.add(new Porting.Entry(label, "", List.of(), what, what, reasons));
        }
    }
}
