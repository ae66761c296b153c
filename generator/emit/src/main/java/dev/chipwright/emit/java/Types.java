package dev.chipwright.emit.java;

import com.palantir.javapoet.ClassName;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;

/**
 * The types that generated code mentions. They are named and not loaded: the generator does not need the runtime.
 * JavaPoet gets every name without its package, which {@link Imports} adds.
 */
final class Types {
    private static final String RUNTIME = "dev.chipwright.runtime";
    private static final String SPI = RUNTIME + ".spi";

    private static final Map<String, String> ANYWHERE = new HashMap<>();
    private static final Map<String, String> IN_DEFINITION = new HashMap<>();

    static final ClassName BOOLEAN = named("Boolean");
    static final ClassName INTEGER = named("Integer");
    static final ClassName OBJECT = named("Object");
    static final ClassName OVERRIDE = named("Override");
    static final ClassName STRING = named("String");

    static final ClassName DURATION = reserved("java.time", "Duration");
    static final ClassName ARRAYS = reserved("java.util", "Arrays");
    static final ClassName ARRAY_LIST = reserved("java.util", "ArrayList");
    static final ClassName LIST = reserved("java.util", "List");
    static final ClassName OBJECTS = reserved("java.util", "Objects");
    static final ClassName OPTIONAL_DOUBLE = reserved("java.util", "OptionalDouble");

    static final ClassName CHIP = reserved(RUNTIME, "Chip");
    static final ClassName COMMAND = reserved(RUNTIME, "Command");
    static final ClassName DISPLAY = reserved(RUNTIME, "Display");
    static final ClassName PANEL = reserved(RUNTIME, "Panel");
    static final ClassName REGISTERS = reserved(RUNTIME, "Registers");
    static final ClassName SEQUENCE_BUILDER = reserved(RUNTIME, "SequenceBuilder");
    static final ClassName BUS = reserved(RUNTIME + ".bus", "Bus");
    static final ClassName FRAMEBUFFER = reserved(RUNTIME + ".graphics", "Framebuffer");
    static final ClassName PAD_MAP = reserved(RUNTIME + ".pads", "PadMap");
    static final ClassName PAD_ROLE = reserved(RUNTIME + ".pads", "Pad").nestedClass("Role");
    static final ClassName PAD_TABLE = reserved(RUNTIME + ".pads", "PadTable");
    static final ClassName COMMAND_SUPPORT = reserved(SPI, "CommandSupport");
    static final ClassName SETTING = reserved(SPI, "Setting");

    static final ClassName BUS_SUPPORT = ofDefinition("BusSupport");
    static final ClassName CHIP_SPEC = ofDefinition("ChipSpec");
    static final ClassName COMMAND_SPEC = ofDefinition("CommandSpec");
    static final ClassName DRIVER_SPEC = ofDefinition("DriverSpec");
    static final ClassName FORMULA = ofDefinition("Formula");
    static final ClassName GLASS_SPEC = ofDefinition("GlassSpec");
    static final ClassName MEMORY_SPEC = ofDefinition("MemorySpec");
    static final ClassName QUANTITY_SPEC = ofDefinition("QuantitySpec");
    static final ClassName RULE_SPEC = ofDefinition("RuleSpec");
    static final ClassName SPEC_FILE = ofDefinition("SpecFile");
    static final ClassName STEP = ofDefinition("Step");
    static final ClassName VALUES = ofDefinition("Values");
    static final ClassName VARIABLE_SPEC = ofDefinition("VariableSpec");

    private Types() {}

    /** A type that needs no import: one of {@code java.lang} or of the generated package. */
    static ClassName named(String simpleName) {
        return ClassName.get("", simpleName);
    }

    /** The types that a file may import, by their simple names. */
    static Map<String, String> importable(boolean inDefinition) {
        return Collections.unmodifiableMap(inDefinition ? IN_DEFINITION : ANYWHERE);
    }

    /** A type for any file. {@code JavaNames} gives its name to nothing in a spec. */
    private static ClassName reserved(String packageName, String simpleName) {
        ANYWHERE.put(simpleName, packageName + "." + simpleName);
        IN_DEFINITION.put(simpleName, packageName + "." + simpleName);
        return named(simpleName);
    }

    /** A type for the definition alone. That mentions no type that a spec names freely, so a command may be a Step. */
    private static ClassName ofDefinition(String simpleName) {
        IN_DEFINITION.put(simpleName, SPI + "." + simpleName);
        return named(simpleName);
    }
}
