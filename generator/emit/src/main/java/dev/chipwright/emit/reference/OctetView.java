package dev.chipwright.emit.reference;

import dev.chipwright.compiler.names.JavaApi;
import dev.chipwright.model.Pattern;
import dev.chipwright.model.print.ExprPrinter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One byte of a bit diagram: its fixed bits, and its boxes from D7 down. */
record OctetView(int mask, int fixed, List<Box> boxes) {
    /** A field, or else a single bit that is {@code 0}, {@code 1} or {@code x}. */
    record Box(String label, int width, Optional<Pattern.Field> field) {}

    static List<OctetView> of(JavaApi api, Pattern pattern) {
        return pattern.bytes().stream().map(octet -> of(api, octet)).toList();
    }

    private static OctetView of(JavaApi api, Pattern.Octet octet) {
        List<Box> boxes = new ArrayList<>();
        int bit = 7;
        while (bit >= 0) {
            Box box = box(api, octet, bit);
            boxes.add(box);
            bit -= box.width();
        }
        return new OctetView(octet.fixedMask(), octet.fixedBits(), boxes);
    }

    private static Box box(JavaApi api, Pattern.Octet octet, int bit) {
        for (Pattern.Field field : octet.fields()) {
            if (field.shift() + field.width() - 1 == bit) {
                boolean bare = api.variable(field.variable()).orElseThrow().bits() == 1;
                String label = bare ? field.variable() : ExprPrinter.slice(field.variable(), field.high(), field.low());
                return new Box((field.inverted() ? "!" : "") + label, field.width(), Optional.of(field));
            }
        }
        boolean fixed = ((octet.fixedMask() >> bit) & 1) == 1;
        return new Box(fixed ? Integer.toString((octet.fixedBits() >> bit) & 1) : "x", 1, Optional.empty());
    }
}
