package dev.chipwright.diozero;

import com.diozero.api.DigitalOutputDevice;
import com.diozero.api.I2CDeviceInterface;
import com.diozero.api.RuntimeIOException;
import com.diozero.api.SpiDeviceInterface;
import dev.chipwright.runtime.bus.Bus;
import dev.chipwright.runtime.bus.I2cPort;
import dev.chipwright.runtime.bus.OutputPin;
import dev.chipwright.runtime.bus.SpiPort;
import dev.chipwright.runtime.pi.PiWiring;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Opens a display's bus through diozero, or makes ports of diozero devices, which then stay yours to close.
 *
 * <pre>{@code
 * Bus bus = Bus.spi4(DiozeroPorts.spi(spi, 8_000_000), DiozeroPorts.pin(a0)).withReset(DiozeroPorts.pin(reset));
 * }</pre>
 */
public final class DiozeroPorts {
    /** An estimate: an ioctl through JNI, and another system call for A0. */
    private static final int MICROS_PER_SPI_TRANSFER = 30;

    private DiozeroPorts() {}

    /**
     * A bus whose devices are opened with the display and closed with it. A display that is still open when the JVM ends
     * is powered down before diozero closes its devices.
     */
    public static Bus bus(PiWiring wiring) {
        return wiring.through(DiozeroLibrary::load);
    }

    /**
     * A port for writing.
     *
     * @param clockHz the frequency that the device was opened with, which diozero does not tell
     */
    public static SpiPort spi(SpiDeviceInterface device, int clockHz) {
        Objects.requireNonNull(device, "device");
        if (clockHz < 1) {
            throw new IllegalArgumentException("An SPI clock rate is positive, not " + clockHz + " Hz.");
        }
        SpiPort port = (bytes, offset, length) -> write(device, Arrays.copyOfRange(bytes, offset, offset + length));
        return port.withClockHz(clockHz)
                .withTransferCost((int) Math.max(1, (long) clockHz * MICROS_PER_SPI_TRANSFER / 8_000_000));
    }

    private static void write(SpiDeviceInterface device, byte[] bytes) throws IOException {
        try {
            // write(byte...) would split at a limit of its own, raising chip select inside a word or an announced run.
            device.write(bytes, 0, bytes.length);
        } catch (RuntimeIOException e) {
            // The built-in provider does not notice that it could not open the device, and says only this at a write.
            if (String.valueOf(e.getMessage()).contains("spiTransfer")) {
                PiWiring.spi()
                        .withBus(device.getController())
                        .withChipSelect(device.getChipSelect())
                        .checkDevice();
            }
            throw e;
        }
    }

    /** A port with a device for each address in use: one for most chips, two where data has an address of its own. */
    public static I2cPort i2c(I2CDeviceInterface... devices) {
        return new DiozeroI2c(List.of(devices));
    }

    /** A pin that sets the electrical level, whether or not the device is active high. */
    public static OutputPin pin(DigitalOutputDevice device) {
        return device::setValue;
    }
}
