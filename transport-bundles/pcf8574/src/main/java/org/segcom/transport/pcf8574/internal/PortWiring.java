package org.segcom.transport.pcf8574.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.segcom.api.session.SessionOptions;

/**
 * Which port, from 0 to 7, each of the display's pins is wired to.
 *
 * @param rw may be {@link #ABSENT}
 * @param data the ports of D4 to D7
 * @param backlight may be {@link #ABSENT}
 * @param litWhenHigh the level of that port at which the backlight is on
 */
record PortWiring(int a0, int rw, int enable, List<Integer> data, int backlight, boolean litWhenHigh) {
    static final int ABSENT = -1;

    /** That of most backpacks, and so of most drivers. */
    static final PortWiring USUAL = new PortWiring(0, 1, 2, List.of(4, 5, 6, 7), 3, true);

    static boolean isHigh(int ports, int port) {
        return port != ABSENT && (ports >> port & 1) != 0;
    }

    /** Returns D7 to D4, given the levels of the ports. */
    int nibble(int ports) {
        int nibble = 0;
        for (int bit = 0; bit < data.size(); bit++) {
            nibble |= (ports >> data.get(bit) & 1) << bit;
        }
        return nibble;
    }

    /** Returns the levels of the ports that give D7 to D4. */
    int ports(int nibble) {
        int ports = 0;
        for (int bit = 0; bit < data.size(); bit++) {
            ports |= (nibble >> bit & 1) << data.get(bit);
        }
        return ports;
    }

    /** Returns the levels of the ports that give A0 and RW, with the backlight on. */
    int control(boolean isData, boolean isRead) {
        return (isData ? 1 << a0 : 0)
                | (isRead ? 1 << rw : 0)
                | (backlight != ABSENT && litWhenHigh ? 1 << backlight : 0);
    }

    /** Tells whether writes reach the display alike under another wiring. */
    boolean writesLike(PortWiring other) {
        return a0 == other.a0 && enable == other.enable && data.equals(other.data);
    }

    /** Returns the entries of a pin map, one for every pin. */
    Map<String, String> asMap() {
        Map<String, String> map = new LinkedHashMap<>();
        map.put("A0", name(a0));
        map.put("RW", name(rw));
        map.put("E", name(enable));
        for (int bit = 0; bit < data.size(); bit++) {
            map.put("D" + (4 + bit), name(data.get(bit)));
        }
        map.put("BL", (litWhenHigh || backlight == ABSENT ? "" : SessionOptions.INVERTED) + name(backlight));
        return map;
    }

    private static String name(int port) {
        return port == ABSENT ? SessionOptions.NONE : "P" + port;
    }

    /** Returns the wiring as {@code --map} takes it. */
    @Override
    public String toString() {
        return asMap().entrySet().stream()
                .filter(pin -> backlight != ABSENT || !pin.getKey().equals("BL"))
                .map(pin -> pin.getKey() + "=" + pin.getValue())
                .collect(Collectors.joining(","));
    }
}
