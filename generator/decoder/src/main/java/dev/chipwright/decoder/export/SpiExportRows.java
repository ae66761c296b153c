package dev.chipwright.decoder.export;

import dev.chipwright.decoder.export.ExportTable.Row;
import dev.chipwright.decoder.traffic.Receiver;
import dev.chipwright.decoder.traffic.Traffic;
import java.util.List;

/** The export of Saleae's SPI analyser: {@code Time [s],Packet ID,MOSI,MISO}. A packet is one chip select. */
final class SpiExportRows implements ExportTable.Rows {
    private final ExportTable table;
    private final SpiWords words;
    private final Radix radix;
    private final int time;
    private final int packet;
    private final int mosi;
    private final int miso;
    private String lastPacket = "";
    private long lastLine;

    SpiExportRows(ExportTable table, List<Row> sample, Receiver target, Traffic traffic) {
        this.table = table;
        this.words = new SpiWords(target, traffic);
        this.time = table.column("time[s]");
        this.packet = table.column("packetid");
        this.mosi = table.column("mosi");
        this.miso = table.column("miso");
        this.radix = ExportTable.radix(sample, mosi, miso);
        traffic.note("Read as the export of Saleae's SPI analyser.");
    }

    static SpiWords.Word word(Row row, double time, Radix radix, int mosi, int miso) {
        int sent = radix.value(row.required(mosi, "MOSI"));
        int received = row.cell(miso).isEmpty() ? SpiWords.ABSENT : radix.value(row.cell(miso));
        return new SpiWords.Word(row.line(), time, sent, received, sent > 0xFF || Radix.isWide(row.cell(mosi)));
    }

    @Override
    public void read(Row row) {
        SpiWords.Word word = word(row, table.time(row.cell(time)), radix, mosi, miso);
        if (lastLine > 0 && !row.cell(packet).equals(lastPacket)) {
            words.deselect(lastLine, word.time());
        }
        lastPacket = row.cell(packet);
        lastLine = row.line();
        words.add(word);
    }

    @Override
    public void end() {
        words.end();
    }
}
