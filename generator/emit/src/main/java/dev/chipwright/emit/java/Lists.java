package dev.chipwright.emit.java;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.chipwright.model.Setting;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes the lists of a chip's definition, and spreads a long one over several methods, since one holds only 64 KB. It
 * counts values, each of which takes at most 30 bytes of code.
 */
final class Lists {
    private static final int VALUES_IN_A_METHOD = 1600;

    /** A row of a table has at most six lists. */
    private static final int VALUES_IN_A_LIST = 250;

    private static final int VALUES_OF_A_ROW = 4;

    private final Indexes indexes;
    private final List<MethodSpec> methods = new ArrayList<>();
    private int values;

    Lists(Indexes indexes) {
        this.indexes = indexes;
    }

    /** The methods that the expressions so far call. */
    List<MethodSpec> methods() {
        return methods;
    }

    /** A list of small items, written in place unless it is very long. */
    String of(TypeName element, List<String> items) {
        if (items.size() > VALUES_IN_A_LIST) {
            int before = values;
            Table table = new Table("list" + methods.size(), element);
            for (String item : items) {
                table.add(item);
            }
            String call = table.call();
            values = before + 1;
            return call;
        }
        values += items.size();
        return "List.of(" + String.join(",$W", items) + ")";
    }

    /** A list of numbers, or of names of constants. */
    String numbers(List<?> numbers) {
        return of(Types.INTEGER, numbers.stream().map(Object::toString).toList());
    }

    String strings(List<String> texts) {
        return of(Types.STRING, texts.stream().map(Literals::string).toList());
    }

    String variables(List<String> ids) {
        return numbers(ids.stream().map(indexes::variable).toList());
    }

    String settings(List<Setting> settings) {
        return of(
                Types.SETTING,
                settings.stream()
                        .map(setting -> setting(setting.id(), setting.value()))
                        .toList());
    }

    String setting(String id, int value) {
        return Code.of("new $T($L, $L)", Types.SETTING, indexes.variable(id), value);
    }

    Table table(String name, TypeName element) {
        return new Table(name, element);
    }

    /** A list with a row for each item, in a method of its own. Add each row as soon as it is made. */
    final class Table {
        private final String name;
        private final TypeName type;
        private final List<List<String>> parts = new ArrayList<>();
        private int startOfPart = values;
        private int startOfRow = values;

        private Table(String name, TypeName element) {
            this.name = name;
            this.type = ParameterizedTypeName.get(Types.LIST, element);
        }

        void add(String format, Object... arguments) {
            add(Code.of(format, arguments));
        }

        void add(String row) {
            values += VALUES_OF_A_ROW;
            if (parts.isEmpty() || values - startOfPart > VALUES_IN_A_METHOD) {
                parts.add(new ArrayList<>());
                startOfPart = startOfRow;
            }
            parts.get(parts.size() - 1).add(row);
            startOfRow = values;
        }

        /** Ends the table, and returns the expression for it. */
        String call() {
            if (parts.isEmpty()) {
                return Code.of("$T.of()", Types.LIST);
            }
            if (parts.size() == 1) {
                methods.add(method(name, parts.get(0)));
                return Code.of("$L()", name);
            }
            MethodSpec.Builder whole =
                    Methods.helper(name, type).addStatement("$T all = new $T<>()", type, Types.ARRAY_LIST);
            for (int i = 0; i < parts.size(); i++) {
                whole.addStatement("all.addAll($LPart$L())", name, i + 1);
                methods.add(method(name + "Part" + (i + 1), parts.get(i)));
            }
            methods.add(whole.addStatement("return $T.copyOf(all)", Types.LIST).build());
            return Code.of("$L()", name);
        }

        private MethodSpec method(String methodName, List<String> rows) {
            return Methods.helper(methodName, type)
                    .addCode("return List.of(\n$>$>" + String.join(",\n", rows) + ");\n$<$<")
                    .build();
        }
    }
}
