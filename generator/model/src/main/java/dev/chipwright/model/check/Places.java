package dev.chipwright.model.check;

import dev.chipwright.model.Position;
import dev.chipwright.model.Sequence;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Where the parts of a spec were written that have no position in the model. */
public final class Places {
    private final Map<String, Position> glass = new HashMap<>();
    private final Map<Sequence.Kind, List<Position>> steps = new EnumMap<>(Sequence.Kind.class);

    public void putGlass(String key, Position position) {
        glass.put(key, position);
    }

    public void putSteps(Sequence.Kind kind, List<Position> positions) {
        steps.put(kind, positions);
    }

    public Position glass(String key) {
        return Objects.requireNonNull(glass.get(key));
    }

    public Position step(Sequence sequence, int index) {
        return Objects.requireNonNull(steps.get(sequence.kind())).get(index);
    }
}
