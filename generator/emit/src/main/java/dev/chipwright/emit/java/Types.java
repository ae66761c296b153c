package dev.chipwright.emit.java;

import com.palantir.javapoet.ClassName;

/** The types that generated code mentions. */
final class Types {
    private static final String RUNTIME = "dev.chipwright.runtime";
    private static final String SPI = RUNTIME + ".spi";

    static final ClassName INTEGER = ClassName.get(Integer.class);
    static final ClassName OBJECT = ClassName.get(Object.class);
    static final ClassName OVERRIDE = ClassName.get(Override.class);
    static final ClassName STRING = ClassName.get(String.class);

    static final ClassName ARRAYS = ClassName.get("java.util", "Arrays");
    static final ClassName ARRAY_LIST = ClassName.get("java.util", "ArrayList");
    static final ClassName LIST = ClassName.get("java.util", "List");
    static final ClassName OBJECTS = ClassName.get("java.util", "Objects");
    static final ClassName OPTIONAL_DOUBLE = ClassName.get("java.util", "OptionalDouble");

    static final ClassName CHIP = ClassName.get(RUNTIME, "Chip");
    static final ClassName COMMAND = ClassName.get(RUNTIME, "Command");
    static final ClassName DISPLAY = ClassName.get(RUNTIME, "Display");
    static final ClassName PANEL = ClassName.get(RUNTIME, "Panel");
    static final ClassName REGISTERS = ClassName.get(RUNTIME, "Registers");
    static final ClassName SEQUENCE_BUILDER = ClassName.get(RUNTIME, "SequenceBuilder");
    static final ClassName BUS = ClassName.get(RUNTIME + ".bus", "Bus");
    static final ClassName FRAMEBUFFER = ClassName.get(RUNTIME + ".graphics", "Framebuffer");
    static final ClassName PAD_MAP = ClassName.get(RUNTIME + ".pads", "PadMap");
    static final ClassName PAD_ROLE = ClassName.get(RUNTIME + ".pads", "Pad").nestedClass("Role");
    static final ClassName PAD_TABLE = ClassName.get(RUNTIME + ".pads", "PadTable");
    static final ClassName COMMAND_SUPPORT = ClassName.get(SPI, "CommandSupport");
    static final ClassName SETTING = ClassName.get(SPI, "Setting");

    private Types() {}
}
