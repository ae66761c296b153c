package dev.chipwright.decoder.export;

import dev.chipwright.decoder.export.I2cEvents.Signal;
import dev.chipwright.decoder.text.Format;
import dev.chipwright.decoder.text.Line;
import dev.chipwright.decoder.text.Malformed;
import dev.chipwright.decoder.text.PlainText;
import dev.chipwright.decoder.traffic.Receiver;
import dev.chipwright.decoder.traffic.Traffic;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** What sigrok-cli prints, or PulseView exports, with the SPI or I²C decoder. Of several decoders, the first is read. */
public final class SigrokFormat implements Format {
    private final Traffic traffic;
    private final String decoder;
    private final SigrokSpi spi;
    private final PulseViewSpi pulseView;
    private final I2cEvents i2c;
    private boolean awaitsAck;
    private long otherLines;

    private SigrokFormat(List<Annotation> sample, Receiver target, Traffic traffic) {
        this.traffic = traffic;
        this.decoder = sample.get(0).decoder();
        boolean ofPulseView = !sample.get(0).row().isEmpty();
        traffic.note(ofPulseView ? "Read as the annotations of PulseView." : "Read as the output of sigrok-cli.");
        this.pulseView = new PulseViewSpi(target, traffic);
        this.spi = new SigrokSpi(
                sample.stream()
                        .filter(a -> a.decoder().equals(decoder) && decoder.startsWith("spi") && !ofPulseView)
                        .toList(),
                target,
                traffic);
        this.i2c = new I2cEvents(target, traffic);
    }

    public static Optional<Format> recognise(List<Line> sample, Receiver target, Traffic traffic) {
        List<Annotation> annotations =
                sample.stream().map(Annotation::of).filter(Objects::nonNull).toList();
        return annotations.isEmpty() ? Optional.empty() : Optional.of(new SigrokFormat(annotations, target, traffic));
    }

    @Override
    public void read(Line line) {
        String text = line.whole().strip();
        // A session copied from a terminal has its command line.
        if (text.isEmpty() || text.startsWith("#") || text.contains("sigrok-cli ")) {
            return;
        }
        Annotation annotation = Annotation.of(line);
        if (annotation == null) {
            throw new Malformed(text, "is not a line of sigrok's spi or i2c decoder");
        }
        if (!annotation.decoder().equals(decoder)) {
            otherLines++;
        } else if (decoder.startsWith("spi") && !annotation.row().isEmpty()) {
            pulseView.read(annotation);
        } else if (decoder.startsWith("spi")) {
            spi.read(annotation);
        } else if (!annotation.isBit()) {
            readI2c(annotation);
        }
    }

    private void readI2c(Annotation annotation) {
        String text = annotation.text();
        int colon = text.indexOf(':');
        String name = colon < 0 ? text : text.substring(0, colon);
        String value = colon < 0 ? "" : text.substring(colon + 1).strip();
        switch (name) {
            case "start", "start repeat", "stop" -> add(annotation, Signal.STOP, 0);
            case "address write" -> add(annotation, Signal.WRITE_ADDRESS, PlainText.hexByte(value));
            case "address read" -> add(annotation, Signal.READ_ADDRESS, PlainText.hexByte(value));
            case "data write" -> add(annotation, Signal.WRITE, PlainText.hexByte(value));
            case "data read" -> add(annotation, Signal.READ, PlainText.hexByte(value));
            case "nack" -> {
                if (awaitsAck) {
                    add(annotation, Signal.REFUSED, 0);
                }
            }
            case "ack", "read", "write" -> {}
            default -> throw new Malformed(text, "is not an annotation of sigrok's i2c decoder");
        }
    }

    private void add(Annotation annotation, Signal type, int value) {
        // A master ends every read by not acknowledging.
        awaitsAck = type != Signal.READ && type != Signal.STOP;
        i2c.add(annotation.line(), Double.NaN, type, value);
    }

    @Override
    public void end() {
        spi.end(traffic);
        pulseView.end();
        i2c.end();
        if (otherLines > 0) {
            traffic.note("Lines of other decoders than " + decoder + ", ignored: " + otherLines + ".");
        }
    }
}
