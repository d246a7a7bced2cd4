package org.segcom.transport.pcf8574.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.segcom.api.InputException;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.transport.Pin;
import org.segcom.api.transport.WireFormat;
import org.segcom.transportkit.Pinout;
import org.segcom.transportkit.i2c.I2cWire;

/** What the user's pin map says of the backpack. Once it names any port, those that it leaves out are the usual ones. */
record BackpackSettings(Optional<PortWiring> wiring, Optional<Integer> address) {
    private static final String ADDRESS = WireFormat.I2C_ADDRESS;
    private static final String BACKLIGHT = "BL";

    static final List<Pin> NAMES = List.of(
            Pinout.A0,
            Pinout.RW,
            Pin.of("E", "EN"),
            Pin.of("D4", "DB4"),
            Pin.of("D5", "DB5"),
            Pin.of("D6", "DB6"),
            Pin.of("D7", "DB7"),
            Pin.of(BACKLIGHT, "BACKLIGHT", "LED"),
            Pin.of(ADDRESS));

    /**
     * Reads the settings.
     *
     * @throws InputException if one is not valid, or two pins share a port
     */
    static BackpackSettings of(Map<String, String> given) {
        boolean wired = given.keySet().stream().anyMatch(name -> !name.equals(ADDRESS));
        return new BackpackSettings(
                wired ? Optional.of(wiring(given)) : Optional.empty(),
                Optional.ofNullable(given.get(ADDRESS)).map(BackpackSettings::address));
    }

    private static PortWiring wiring(Map<String, String> given) {
        PortWiring usual = PortWiring.USUAL;
        PortNumbers ports = new PortNumbers(given);
        int a0 = ports.needed("A0", usual.a0());
        int enable = ports.needed("E", usual.enable());
        List<Integer> data = IntStream.range(0, 4)
                .mapToObj(bit -> ports.needed("D" + (4 + bit), usual.data().get(bit)))
                .toList();
        int rw = ports.optional("RW", usual.rw());
        // The usual backlight says nothing about that of another backpack.
        boolean isUsual = new PortWiring(a0, rw, enable, data, usual.backlight(), true).equals(usual);
        int backlight = ports.optional(BACKLIGHT, isUsual ? usual.backlight() : PortWiring.ABSENT);
        return new PortWiring(
                a0,
                rw,
                enable,
                data,
                backlight,
                !given.getOrDefault(BACKLIGHT, "").startsWith(SessionOptions.INVERTED));
    }

    private static int address(String text) {
        return I2cWire.address(text, Backpack::canBeAt, "which for a backpack is " + Backpack.ADDRESSES);
    }

    /** Gives each pin its port, and no port to two pins. */
    private static final class PortNumbers {
        private final Map<String, String> given;
        private final Map<Integer, String> taken = new HashMap<>();

        PortNumbers(Map<String, String> given) {
            this.given = given;
        }

        int needed(String pin, int usual) {
            String text = given.get(pin);
            return claim(pin, text == null ? usual : port(pin, text));
        }

        int optional(String pin, int usual) {
            String text = given.get(pin);
            if (text == null) {
                boolean isFree = !taken.containsKey(usual)
                        && given.values().stream().noneMatch(other -> other.matches("(?i)!?P?" + usual));
                return isFree ? claim(pin, usual) : PortWiring.ABSENT;
            }
            boolean absent = text.equalsIgnoreCase(SessionOptions.NONE) || text.equalsIgnoreCase(SessionOptions.LOW);
            return absent ? PortWiring.ABSENT : claim(pin, port(pin, text));
        }

        private int claim(String pin, int port) {
            String other = port == PortWiring.ABSENT ? null : taken.put(port, pin);
            if (other != null) {
                throw new InputException(other + " and " + pin + " are both on P" + port
                        + " of the backpack; give every pin its port, as in --map " + PortWiring.USUAL);
            }
            return port;
        }

        private static int port(String pin, String text) {
            if (!text.matches((pin.equals(BACKLIGHT) ? "!?" : "") + "[Pp]?[0-7]")) {
                throw new InputException(
                        pin + "=" + text + ": on the pcf8574 bus, write the backpack's port, from P0 to P7");
            }
            return text.charAt(text.length() - 1) - '0';
        }
    }
}
