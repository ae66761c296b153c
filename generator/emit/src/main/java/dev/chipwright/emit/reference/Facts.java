package dev.chipwright.emit.reference;

import dev.chipwright.emit.reference.FactTable.Cell;
import dev.chipwright.emit.reference.FactTable.Row;
import dev.chipwright.model.Expr;
import dev.chipwright.model.print.ExprPrinter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Builds a table of two columns, with a row for each fact that the chip has. */
final class Facts {
    private final List<Row> rows = new ArrayList<>();

    Facts add(Row row) {
        rows.add(row);
        return this;
    }

    Facts add(String what, Optional<Cell> how) {
        how.filter(cell -> !cell.pieces().isEmpty()).ifPresent(cell -> add(Row.of(Cell.text(what), cell)));
        return this;
    }

    Facts text(String what, String how) {
        return add(what, Optional.of(Cell.text(how)));
    }

    Facts code(String what, Optional<String> how) {
        return add(what, how.map(Cell::code));
    }

    Facts formula(String what, Optional<Expr> how) {
        return code(what, how.map(ExprPrinter::print));
    }

    FactTable table(String title) {
        return FactTable.of(title, rows.stream(), "What", "How");
    }
}
