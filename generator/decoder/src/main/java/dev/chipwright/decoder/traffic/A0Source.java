package dev.chipwright.decoder.traffic;

/** Where an SPI capture holds A0, the bit that tells commands from data. */
public enum A0Source {
    /** 4-line SPI, with the A0 pin captured as MISO. */
    MISO,
    /** 3-line SPI, captured as 9-bit words. */
    WORD,
    /** 3-line SPI, captured as bytes: packed 9-bit words, or runs with a length prefix. */
    STREAM,
    /** Nowhere: every byte is a command. */
    LOW
}
