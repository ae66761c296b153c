package dev.chipwright.drivertests;

import com.diozero.api.DigitalOutputDevice;
import com.diozero.api.I2CDeviceInterface;
import com.diozero.api.PinInfo;
import com.diozero.api.RuntimeIOException;
import com.diozero.api.SpiDeviceInterface;
import com.diozero.internal.spi.GpioDeviceFactoryInterface;
import com.diozero.internal.spi.GpioDigitalOutputDeviceInterface;
import dev.chipwright.runtime.bus.I2cPort;
import dev.chipwright.runtime.bus.OutputPin;
import dev.chipwright.runtime.bus.SpiPort;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.Map;

/** diozero's device interfaces on the wires of a simulated chip. Any call that is not listed here fails the test. */
final class FakeDiozeroDevices {
    /** While set, writes throw as diozero's do, and reads come up short. */
    boolean unplugged;

    private interface Call {
        Object with(Object[] arguments) throws IOException;
    }

    private interface Write {
        void with(Object[] arguments) throws IOException;
    }

    SpiDeviceInterface spi(SpiPort wire) {
        return fake(
                SpiDeviceInterface.class,
                Map.of("write", write(args -> wire.write((byte[]) args[0], (int) args[1], (int) args[2]))));
    }

    I2CDeviceInterface i2c(I2cPort wire, int address) {
        Call write = write(args -> wire.write(address, (byte[]) args[0], 0, ((byte[]) args[0]).length));
        Call read = args -> {
            byte[] into = (byte[]) args[0];
            wire.read(address, into, 0, into.length);
            return unplugged ? 0 : into.length;
        };
        return fake(
                I2CDeviceInterface.class,
                Map.of("getAddress", args -> address, "writeBytes", write, "readBytes", read));
    }

    /** An active-low output, so that a mix-up of "on" and "high" shows. */
    DigitalOutputDevice pin(OutputPin wire) {
        var line = fake(
                GpioDigitalOutputDeviceInterface.class, Map.of("setValue", write(args -> wire.set((boolean) args[0]))));
        var factory = fake(GpioDeviceFactoryInterface.class, Map.of("provisionDigitalOutputDevice", args -> line));
        return new DigitalOutputDevice(
                factory, new PinInfo("GPIO", "J8", 24, 18, "GPIO24", PinInfo.DIGITAL_OUT), false, false);
    }

    private Call write(Write write) {
        return args -> {
            if (unplugged) {
                throw new RuntimeIOException("response: -5");
            }
            write.with(args);
            return null;
        };
    }

    private static <T> T fake(Class<T> type, Map<String, Call> calls) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (proxy, method, args) -> {
            if (!calls.containsKey(method.getName())) {
                throw new AssertionError("Unexpected call of " + method);
            }
            return calls.get(method.getName()).with(args);
        }));
    }
}
