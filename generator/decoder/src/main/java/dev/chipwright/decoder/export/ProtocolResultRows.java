package dev.chipwright.decoder.export;

import dev.chipwright.decoder.export.ExportTable.Row;
import dev.chipwright.decoder.export.I2cEvents.Signal;
import dev.chipwright.decoder.text.Malformed;
import dev.chipwright.decoder.traffic.Receiver;
import dev.chipwright.decoder.traffic.RefusedInputException;
import dev.chipwright.decoder.traffic.Traffic;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Logic 1's export of all analysers: {@code Time [s], Analyzer Name, Decoded Protocol Result}. One of them is read. */
final class ProtocolResultRows implements ExportTable.Rows {
    private static final Pattern SPI = Pattern.compile("(?i)MOSI: (.{1,60}?)(?:; ++MISO: (.{1,60}))?");
    private static final Pattern ADDRESS = Pattern.compile("(?i)Setup (Write|Read) to \\[(.{1,60})] \\+ (.*)");
    private static final Pattern DATA = Pattern.compile("(?i)(.{1,60}) \\+ (ACK|NAK|Missing ACK/NAK)");

    private final ExportTable table;
    private final Traffic traffic;
    private final SpiWords spi;
    private final I2cEvents i2c;
    private final int time;
    private final int name;
    private final int result;
    private final String analyser;
    private final Radix radix;
    private boolean reading;
    private long otherRows;

    ProtocolResultRows(ExportTable table, List<Row> sample, Receiver receiver, Traffic traffic) {
        this.table = table;
        this.traffic = traffic;
        this.spi = new SpiWords(receiver, traffic);
        this.i2c = new I2cEvents(receiver, traffic);
        this.time = table.column("time[s]");
        this.name = table.column("analyzername");
        this.result = table.column("decodedprotocolresult");
        this.analyser = Stream.of(receiver.addresses().isEmpty() ? List.of(SPI, ADDRESS) : List.of(ADDRESS, SPI))
                .flatMap(List::stream)
                .flatMap(kind -> sample.stream()
                        .filter(row -> kind.matcher(row.cell(result)).matches()))
                .map(row -> row.cell(name))
                .findFirst()
                .orElseThrow(() ->
                        new RefusedInputException("this export of Logic 1 has no row of an SPI or I2C analyser."));
        this.radix = Radix.of(
                sample.stream().filter(this::isOwn).flatMap(this::numbers).toList());
        traffic.note("Read as the decoded protocol results of Logic 1.");
    }

    private boolean isOwn(Row row) {
        return row.cell(name).equalsIgnoreCase(analyser);
    }

    private Stream<String> numbers(Row row) {
        Matcher word = SPI.matcher(row.cell(result));
        Matcher address = ADDRESS.matcher(row.cell(result));
        Matcher data = DATA.matcher(row.cell(result));
        if (word.matches()) {
            return Stream.of(word.group(1), word.group(2)).filter(Objects::nonNull);
        }
        return Stream.ofNullable(address.matches() ? address.group(2) : data.matches() ? data.group(1) : null);
    }

    @Override
    public void read(Row row) {
        double seconds = table.time(row.cell(time));
        if (!isOwn(row)) {
            otherRows++;
            return;
        }
        String text = row.required(result, "result");
        Matcher word = SPI.matcher(text);
        Matcher address = ADDRESS.matcher(text);
        Matcher data = DATA.matcher(text);
        if (word.matches()) {
            var cells = new Row(row.line(), List.of(word.group(1), Objects.requireNonNullElse(word.group(2), "")));
            spi.add(SpiExportRows.word(cells, seconds, radix, 0, 1));
        } else if (address.matches()) {
            reading = address.group(1).equalsIgnoreCase("read");
            i2c(row, seconds, reading ? Signal.READ_ADDRESS : Signal.WRITE_ADDRESS, address.group(2), address.group(3));
        } else if (data.matches()) {
            i2c(row, seconds, reading ? Signal.READ : Signal.WRITE, data.group(1), data.group(2));
        } else if (text.contains("CLK")) {
            traffic.at(row.line(), Double.NaN);
            traffic.doubtful("The analyser reports an error. Check its clock polarity and phase.");
        } else {
            throw new Malformed(text, "is not a result of the SPI or I2C analyser");
        }
    }

    private void i2c(Row row, double seconds, Signal signal, String value, String acknowledge) {
        i2c.add(row.line(), seconds, signal, radix.value(value));
        if (signal != Signal.READ && !acknowledge.equalsIgnoreCase("ACK")) {
            i2c.add(row.line(), seconds, Signal.REFUSED, 0);
        }
    }

    @Override
    public void end() {
        spi.end();
        i2c.end();
        if (otherRows > 0) {
            traffic.note("Rows of other analysers than '" + analyser + "', ignored: " + otherRows + ".");
        }
    }
}
