package org.segcom.transportkit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.transport.Pin;

/** The pins of a bus, in the order of their bits. */
public record Pinout(List<Pin> pins) {
    public static final Pin RESET = Pin.of(Pin.RESET, "RESET", "RES", "RSTB", "RESB", "RESETB", "RESX", "XRES");
    public static final Pin A0 = Pin.of("A0", "DC", "RS", "CD", "DCX", "AO", "DI");
    public static final Pin RW = Pin.of("RW", "RWX", "RWB", "RNW", "RWR");
    public static final Pin CS = Pin.of("CS", "CS0", "CSB", "CSX", "SS", "NSS", "CE", "SCE", "SSEL", "SEL", "XCS");
    public static final Pin CS1 = Pin.of("CS1", "CS1B", "CE1", "SS1");
    public static final Pin CS2 = Pin.of("CS2", "CS2B", "CE2", "SS2");

    public static final Pin SCL = Pin.of("SCL", "SCK", "SCLK", "CLK", "CLOCK");

    /** The data line of a serial bus that has only one. */
    public static final Pin SDA =
            Pin.of("SDA", "MOSI", "SDI", "DIN", "SI", "SDIN", "SID", "COPI", "PICO", "SDIO", "DATA", "DAT", "DI");

    public Pinout {
        if (pins.size() > EdgeBatch.MAX_PINS) {
            throw new IllegalArgumentException("A bus may have at most " + EdgeBatch.MAX_PINS + " pins");
        }
        pins = List.copyOf(pins);
    }

    public static Pinout of(Pin... pins) {
        return new Pinout(List.of(pins));
    }

    /** Returns D0 to D7, A0, these strobes, CS, CS1, CS2 and reset. */
    public static Pinout parallel(Pin... strobes) {
        List<Pin> pins = new ArrayList<>();
        for (int bit = 0; bit < Byte.SIZE; bit++) {
            pins.add(Pin.of("D" + bit, "DB" + bit, "DATA" + bit, "DAT" + bit, "DQ" + bit));
        }
        pins.add(A0);
        pins.addAll(List.of(strobes));
        pins.addAll(List.of(CS, CS1, CS2, RESET));
        return new Pinout(pins);
    }

    /** Adds the pins for selects 3 to 8, named as the pin for select 2 is, such as {@code CS2}. */
    public Pinout upToEight(String second) {
        Pin model = pins.get(Integer.numberOfTrailingZeros(mask(second)));
        List<Pin> all = new ArrayList<>(pins);
        for (int select = 3; select <= Cycle.MAX_SELECTS; select++) {
            String digit = Integer.toString(select);
            all.add(new Pin(
                    second.replace("2", digit),
                    model.aliases().stream()
                            .map(alias -> alias.replace("2", digit))
                            .toList()));
        }
        return new Pinout(all);
    }

    /** Returns the bit of a pin, or 0 if the bus has none of that name. */
    public int mask(String name) {
        for (int index = 0; index < pins.size(); index++) {
            if (pins.get(index).name().equals(name)) {
                return 1 << index;
            }
        }
        return 0;
    }

    public List<String> names(int mask) {
        return IntStream.range(0, pins.size())
                .filter(index -> (mask >>> index & 1) != 0)
                .mapToObj(index -> pins.get(index).name())
                .toList();
    }

    /** Returns the pins of a mask for a message, such as {@code CS1 and CS2}. */
    public String describe(int mask) {
        List<String> names = names(mask);
        int last = names.size() - 1;
        return last < 1
                ? String.join("", names)
                : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }

    String describeStuck(int mask, String level) {
        return describe(mask)
                + (Integer.bitCount(mask) == 1 ? " never changes: it is " : " never change: they are ")
                + level;
    }
}
