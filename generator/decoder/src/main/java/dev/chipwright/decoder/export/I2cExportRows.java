package dev.chipwright.decoder.export;

import dev.chipwright.decoder.export.ExportTable.Row;
import dev.chipwright.decoder.export.I2cEvents.Signal;
import dev.chipwright.decoder.text.Malformed;
import dev.chipwright.decoder.text.PlainText;
import dev.chipwright.decoder.traffic.Receiver;
import dev.chipwright.decoder.traffic.Traffic;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The export of Saleae's I²C analyser: {@code Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK}. It has no rows for
 * start and stop, so where the packet ID does not count the transactions, the pauses between the bytes must.
 */
final class I2cExportRows extends Lookahead<I2cExportRows.Entry> implements ExportTable.Rows {
    /** The address byte between two transactions at least doubles the time from one data byte to the next. */
    private static final double PAUSE = 1.6;

    private static final int NO_DATA = -1;

    record Entry(long line, double time, String packet, int address, int data, boolean read, boolean refused) {}

    private final ExportTable table;
    private final Receiver target;
    private final Traffic traffic;
    private final I2cEvents events;
    private final Radix radix;
    private final int time;
    private final int packet;
    private final int address;
    private final int data;
    private final int direction;
    private final int ack;
    private boolean packetsCount;
    private double longestGap = Double.POSITIVE_INFINITY;
    private @Nullable Entry last;

    I2cExportRows(ExportTable table, List<Row> sample, Receiver target, Traffic traffic) {
        this.table = table;
        this.target = target;
        this.traffic = traffic;
        this.events = new I2cEvents(target, traffic);
        this.time = table.column("time[s]");
        this.packet = table.column("packetid");
        this.address = table.column("address");
        this.data = table.column("data");
        this.direction = table.column("read/write");
        this.ack = Math.max(table.column("ack/nak"), table.column("ack/nack"));
        this.radix = ExportTable.radix(sample, address, data);
        traffic.note("Read as the export of Saleae's I2C analyser.");
    }

    @Override
    public void read(Row row) {
        double seconds = table.time(row.cell(time));
        int to = radix.value(row.required(address, "address"));
        String way = direction < 0 ? "write" : row.cell(direction);
        if (!way.equalsIgnoreCase("write") && !way.equalsIgnoreCase("read")) {
            throw new Malformed(way, "is neither Read nor Write");
        }
        int value = row.cell(data).isEmpty() ? NO_DATA : radix.value(row.cell(data));
        if (Math.max(to, value) > 0xFF) {
            throw new Malformed("the address or the data does not fit in a byte");
        }
        boolean refused = PlainText.startsWith(row.cell(ack), "NA") || PlainText.startsWith(row.cell(ack), "Missing");
        add(new Entry(row.line(), seconds, row.cell(packet), to, value, way.equalsIgnoreCase("read"), refused));
    }

    @Override
    void decide(List<Entry> first) {
        long packets = first.stream()
                .map(Entry::packet)
                .filter(id -> !id.isEmpty())
                .distinct()
                .count();
        packetsCount = packets > 1;
        double[] gaps = IntStream.range(1, first.size())
                .filter(i -> first.get(i).address == first.get(i - 1).address && first.get(i - 1).data != NO_DATA)
                .mapToDouble(i -> first.get(i).time - first.get(i - 1).time)
                .filter(gap -> gap > 0)
                .sorted()
                .toArray();
        if (gaps.length > 0) {
            // At least every other gap lies within a transaction, so the lower quartile is the time of one byte.
            longestGap = PAUSE * gaps[gaps.length / 4];
        }
        if (!packetsCount && target.controlBytes()) {
            traffic.note("The packet IDs do not count the transactions, so pauses between bytes divide them.");
        }
    }

    @Override
    void pass(Entry entry) {
        if (last == null || begins(entry, last)) {
            events.add(entry.line, entry.time, entry.read ? Signal.READ_ADDRESS : Signal.WRITE_ADDRESS, entry.address);
        }
        if (entry.data != NO_DATA) {
            events.add(entry.line, entry.time, entry.read ? Signal.READ : Signal.WRITE, entry.data);
        }
        if (entry.refused && (!entry.read || entry.data == NO_DATA)) {
            events.add(entry.line, entry.time, Signal.REFUSED, 0);
        }
        last = entry;
    }

    private boolean begins(Entry entry, Entry before) {
        return entry.address != before.address
                || entry.read != before.read
                || entry.data == NO_DATA
                || !entry.packet.equals(before.packet)
                || ((!packetsCount || entry.packet.isEmpty()) && entry.time - before.time > longestGap);
    }

    @Override
    public void end() {
        release();
        events.end();
    }
}
