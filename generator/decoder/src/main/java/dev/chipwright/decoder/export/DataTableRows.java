package dev.chipwright.decoder.export;

import dev.chipwright.decoder.export.ExportTable.Row;
import dev.chipwright.decoder.export.I2cEvents.Signal;
import dev.chipwright.decoder.text.Malformed;
import dev.chipwright.decoder.traffic.Receiver;
import dev.chipwright.decoder.traffic.Traffic;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A data table of Logic 2: {@code name,type,start_time,duration,…}. Of several analysers, one is read. */
final class DataTableRows implements ExportTable.Rows {
    private final ExportTable table;
    private final Traffic traffic;
    private final SpiWords spi;
    private final I2cEvents i2c;
    private final Radix radix;
    private final int name;
    private final int type;
    private final int time;
    private final int mosi;
    private final int miso;
    private final int address;
    private final int data;
    private final int direction;
    private final int ack;
    private final Optional<String> analyser;
    private boolean reading;
    private long otherRows;

    DataTableRows(ExportTable table, List<Row> sample, Receiver target, Traffic traffic) {
        this.table = table;
        this.traffic = traffic;
        this.spi = new SpiWords(target, traffic);
        this.i2c = new I2cEvents(target, traffic);
        this.name = table.column("name");
        this.type = table.column("type");
        this.time = table.column("starttime");
        this.mosi = table.column("mosi");
        this.miso = table.column("miso");
        this.address = table.column("address");
        this.data = table.column("data");
        this.direction = table.column("read");
        this.ack = table.column("ack");
        List<Row> addresses = ofType(sample, "address");
        Radix ofAddresses = ExportTable.radix(addresses, address, address);
        Optional<Row> chosen = addresses.stream()
                .filter(row -> reaches(target, ofAddresses, row))
                .findFirst()
                .or(() -> ofType(sample, "result").stream().findFirst())
                .or(() -> addresses.stream().findFirst());
        this.analyser = chosen.map(row -> row.cell(name));
        List<Row> own = sample.stream().filter(this::isOwn).toList();
        this.radix = ofType(own, "result").isEmpty()
                ? ExportTable.radix(own, address, data)
                : ExportTable.radix(own, mosi, miso);
        traffic.note("Read as a data table of Logic 2.");
    }

    private List<Row> ofType(List<Row> rows, String wanted) {
        return rows.stream()
                .filter(row -> row.cell(type).equalsIgnoreCase(wanted))
                .toList();
    }

    private boolean reaches(Receiver target, Radix ofAddresses, Row row) {
        try {
            return target.addresses().contains(ofAddresses.value(row.cell(address)));
        } catch (Malformed reportedWhenTheRowIsRead) {
            return false;
        }
    }

    private boolean isOwn(Row row) {
        return analyser.isEmpty() || analyser.get().equalsIgnoreCase(row.cell(name));
    }

    @Override
    public void read(Row row) {
        double seconds = table.time(row.required(time, "start_time"));
        if (!isOwn(row)) {
            otherRows++;
            return;
        }
        switch (row.cell(type).toLowerCase(Locale.ROOT)) {
            case "enable", "disable" -> spi.deselect(row.line(), seconds);
            case "result" -> {
                SpiWords.Word word = SpiExportRows.word(row, seconds, radix, mosi, miso);
                spi.measure(word, duration(row));
                spi.add(word);
            }
            case "start", "stop" -> i2c.add(row.line(), seconds, Signal.STOP, 0);
            case "address" -> {
                int to = radix.value(row.required(address, "address"));
                reading = flag(row.cell(direction), false);
                i2c(row, seconds, reading ? Signal.READ_ADDRESS : Signal.WRITE_ADDRESS, to);
            }
            case "data" ->
                i2c(row, seconds, reading ? Signal.READ : Signal.WRITE, radix.value(row.required(data, "data")));
            case "error" -> {
                traffic.at(row.line(), Double.NaN);
                traffic.doubtful("The analyser reports an error. Check its clock polarity and phase.");
            }
            default -> throw new Malformed(row.cell(type), "is not a row type of the SPI or I2C analyser");
        }
    }

    /** Nothing but the clock's rate depends on it, so a damaged one is left out. */
    private double duration(Row row) {
        try {
            return table.time(row.cell(table.column("duration")));
        } catch (Malformed e) {
            return 0;
        }
    }

    private void i2c(Row row, double seconds, Signal event, int value) {
        boolean refused = !flag(row.cell(ack), true) && event != Signal.READ;
        i2c.add(row.line(), seconds, event, value);
        if (refused) {
            i2c.add(row.line(), seconds, Signal.REFUSED, 0);
        }
    }

    private static boolean flag(String cell, boolean whenEmpty) {
        return switch (cell.toLowerCase(Locale.ROOT)) {
            case "" -> whenEmpty;
            case "true", "yes", "1" -> true;
            case "false", "no", "0" -> false;
            default -> throw new Malformed(cell, "is neither true nor false");
        };
    }

    @Override
    public void end() {
        spi.end();
        i2c.end();
        if (otherRows > 0) {
            traffic.note("Rows of other analysers than '" + analyser.orElse("") + "', ignored: " + otherRows + ".");
        }
    }
}
