package dev.chipwright.runtime.pi;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/** Finds out why a device cannot be opened, before a hardware library fails on it with a message that says less. */
final class DeviceNodes {
    private static final Path DEV = Path.of("/dev");

    private DeviceNodes() {}

    static void checkSpi(int bus, int chipSelect) throws IOException {
        boolean switchedOff = bus == 0 && nodes("spidev0.*").isEmpty();
        check(DEV.resolve("spidev" + bus + "." + chipSelect), "SPI", "spidev*", "spi", switchedOff);
    }

    static void checkI2c(int bus) throws IOException {
        check(DEV.resolve("i2c-" + bus), "I2C", "i2c-*", "i2c", bus == 1);
    }

    /** A Pi has buses of its own for HDMI and its boot memory, so other nodes do not prove that the header's is on. */
    private static void check(Path node, String label, String siblings, String name, boolean switchedOffIfMissing)
            throws IOException {
        if (Files.exists(node)) {
            checkAccess(node, name);
            return;
        }
        List<Path> others = nodes(siblings);
        if (switchedOffIfMissing || others.isEmpty()) {
            throw new IOException(label + " is switched off: there is no " + node + ". On a Raspberry Pi, run 'sudo"
                    + " raspi-config nonint do_" + name + " 0' and reboot.");
        }
        throw new IOException("there is no " + node + ". Use "
                + others.stream().map(Path::toString).collect(Collectors.joining(" or "))
                + ", or add the device with a dtoverlay line in /boot/firmware/config.txt.");
    }

    /** A library may reach the pins in other ways, so only GPIO devices that all refuse this user count as a fault. */
    static void checkGpio() throws IOException {
        List<Path> chips = nodes("gpiochip*");
        if (!chips.isEmpty() && chips.stream().noneMatch(Files::isWritable)) {
            checkAccess(chips.get(0), "gpio");
        }
    }

    private static void checkAccess(Path node, String group) throws IOException {
        if (!Files.isReadable(node) || !Files.isWritable(node)) {
            throw new IOException("this user has no permission to use " + node + ". Run 'sudo usermod -aG " + group
                    + " $USER', then log out and in again.");
        }
    }

    /** The most bytes that spidev takes at once, which a parameter of its kernel module may change. */
    static OptionalInt spiBufferSize() {
        try {
            String size = Files.readAllLines(Path.of("/sys/module/spidev/parameters/bufsiz")).stream()
                    .findFirst()
                    .orElse("");
            return OptionalInt.of(Integer.parseInt(size.strip()));
        } catch (IOException | NumberFormatException e) {
            return OptionalInt.empty();
        }
    }

    private static List<Path> nodes(String glob) throws IOException {
        if (!Files.isDirectory(DEV)) {
            throw new IOException("this computer has no /dev. A real display needs Linux, as on a Raspberry Pi.");
        }
        List<Path> found = new ArrayList<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(DEV, glob)) {
            stream.forEach(found::add);
        }
        found.sort(null);
        return found;
    }
}
