package dev.chipwright.model;

/** The ways to connect a chip. */
public enum BusKind {
    SPI4("spi4"),
    SPI3("spi3"),
    I2C("i2c"),
    PARALLEL_8080("8080"),
    PARALLEL_6800("6800");

    private final String key;

    BusKind(String key) {
        this.key = key;
    }

    /** The name in specs and on the command line. */
    public String key() {
        return key;
    }
}
