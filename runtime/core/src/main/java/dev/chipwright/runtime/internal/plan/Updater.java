package dev.chipwright.runtime.internal.plan;

import dev.chipwright.runtime.internal.link.Link;
import dev.chipwright.runtime.internal.state.Setter;
import dev.chipwright.runtime.internal.state.State;
import dev.chipwright.runtime.internal.state.Tables;
import dev.chipwright.runtime.spi.MemorySpec;

/** Keeps a copy of the chip's RAM, and brings both up to date with a picture at whichever start line is cheapest. */
public final class Updater {
    private final MemorySpec memory;
    private final Picture picture;
    private final Costs costs;
    private final ModePlanner planner;
    private final PlanSender sender;
    private final ScrollFinder finder;
    private final Changes changes;
    private final boolean canScroll;

    /** The tracked state, less the bits of the pointer that are in doubt. */
    private final State trusted;

    private Ram ram;
    private Ram target;
    private Ram trial;
    private boolean stale = true;

    /** Whether the last update wrote all of the RAM, as the one that clears it does. */
    private boolean rewritten;

    private boolean autoScroll = true;
    private long doubt = -1;

    /** The RAM row of the picture's top: as last sent, and at start line 0. */
    private int lastTop;

    private int baseTop;

    public Updater(Setter setter, Link link, State state, Picture picture) {
        Tables tables = setter.tables;
        this.picture = picture;
        memory = tables.memory();
        costs = new Costs(link, memory.bitsPerPixel());
        Addressing addressing = new Addressing(setter, state);
        planner = new ModePlanner(setter, addressing, costs);
        sender = new PlanSender(setter, addressing, link);
        finder = new ScrollFinder(memory, picture.height);
        changes = new Changes(memory);
        boolean everyRow = memory.startLine() >= 0;
        for (int row = 0; row < memory.rows() && everyRow; row++) {
            everyRow = tables.accepts(memory.startLine(), row);
        }
        canScroll = everyRow;
        trusted = new State(tables);
        ram = new Ram(memory);
        target = new Ram(memory);
        trial = new Ram(memory);
    }

    public void autoScroll(boolean on) {
        autoScroll = on;
    }

    /** Has the next update write all of the RAM. */
    public void forgetRam() {
        stale = true;
    }

    /** Has the next update address its first cell in full. */
    public void forgetPointer() {
        doubt = -1;
    }

    /**
     * Queues what brings the RAM up to date with the picture.
     *
     * @param topAtStartLineZero the RAM row that the top of the glass shows while the start line is 0
     * @param rolled by how many rows the picture is known to have moved up
     */
    public void update(State state, int topAtStartLineZero, int rolled) {
        baseTop = topAtStartLineZero;
        int startLine = memory.startLine() < 0 ? 0 : state.value(memory.startLine());
        int top = Math.floorMod(baseTop + startLine, memory.rows());
        trusted.copyFrom(state);
        trusted.forget(memory.page(), Addressing.page(doubt));
        trusted.forget(memory.column(), Addressing.column(doubt));
        planner.reset();
        if (stale) {
            ram.clear();
            draft(top);
            changes.mark(0, memory.columns(), 0, memory.rows(), memory.rows());
            offer(top, top);
        } else {
            draft(top);
            if (changes.count() == 0) {
                lastTop = top;
                return;
            }
            planChanges(top, Math.floorMod(lastTop + rolled, memory.rows()));
        }
        Plan plan = planner.best();
        if (plan.cost == Long.MAX_VALUE) {
            throw new IllegalStateException("No command puts the " + state.tables.spec.name()
                    + " into a pointer mode that its spec describes.");
        }
        doubt = sender.send(plan, target, state);
        Ram old = ram;
        ram = target;
        target = old;
        lastTop = plan.top;
        rewritten = stale;
        stale = false;
    }

    /** Takes up the draft for the present top, and tries other tops against it. */
    private void planChanges(int top, int expectedTop) {
        boolean searches = canScroll && autoScroll;
        int suggestions = searches ? finder.search(ram, picture, changes, top, rewritten) : 0;
        offer(top, top);
        if (canScroll && expectedTop != top) {
            draft(expectedTop);
            offer(expectedTop, top);
        }
        for (int rank = 0; rank < suggestions; rank++) {
            draft(finder.suggestion(rank));
            offer(finder.suggestion(rank), top);
        }
        // A whole frame can be cheaper by an address command, or by a page if it lies on page bounds again.
        if (planner.best().cost > costs.floor(picture.pages * picture.width)) {
            int alignedTop = searches && picture.height < memory.rows() ? top & ~7 : top;
            draft(alignedTop);
            changes.mark(picture.left, picture.width, alignedTop, picture.height, memory.rows());
            offer(alignedTop, top);
        }
    }

    private void draft(int top) {
        trial.copyFrom(ram);
        trial.draw(picture, top);
        changes.compare(ram, trial);
    }

    private void offer(int top, int presentTop) {
        int startLine = top == presentTop ? -1 : Math.floorMod(top - baseTop, memory.rows());
        if (costs.floor(changes.count()) < planner.best().cost && planner.offer(changes, trusted, startLine, top)) {
            Ram beaten = target;
            target = trial;
            trial = beaten;
        }
    }
}
