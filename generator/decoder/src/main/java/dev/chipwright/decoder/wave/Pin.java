package dev.chipwright.decoder.wave;

import java.util.Locale;
import java.util.stream.Stream;

/** What a channel of a capture can be. */
public enum Pin {
    CLK("clk sck sclk clock"),
    MOSI("mosi si sdi din sid sdin copi data"),
    A0("a0 dc rs cd dcx"),
    CS("cs ce ss nss ncs csn csb csx sce cs0 cs1 ce0 ce1 cs1b enable select"),
    RESET("reset res rst nrst nres nreset rstn rstb resx resb"),
    SCL("scl"),
    SDA("sda");

    private final String names;

    Pin(String names) {
        this.names = " " + names + " ";
    }

    /** As {@code --pins} spells it. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether a word of the channel's name is one of this pin's usual names. */
    boolean isNamed(String channel) {
        String plain = channel.toLowerCase(Locale.ROOT)
                .replaceAll("\\b(?:d[/_-]c|c[/_-]d|data[/_ -]?command)", "dc")
                .replace("_d/c", "_dc");
        return Stream.of(plain.split("[^a-z0-9]+", -1)).anyMatch(word -> names.contains(" " + word + " "));
    }
}
