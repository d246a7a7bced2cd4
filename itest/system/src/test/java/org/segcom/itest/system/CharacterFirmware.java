package org.segcom.itest.system;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Firmware for an HD44780 on four data lines, as a list of strobes, and the pins or the backpack that carry them. */
final class CharacterFirmware {
    /** One strobe, and the nanoseconds that the firmware then waits. */
    private record Strobe(int a0, int nibble, long pause) {}

    private final List<Strobe> strobes = new ArrayList<>();

    /** Figure 24 of the datasheet, for two lines. */
    static CharacterFirmware started() {
        return new CharacterFirmware()
                .nibbles("3 3 3 2")
                .cmd("28 08 01")
                .pause(2_000_000)
                .cmd("06 0C");
    }

    CharacterFirmware nibbles(String digits) {
        Stream.of(digits.split(" ", -1))
                .forEach(digit -> strobes.add(new Strobe(0, Integer.parseInt(digit, 16), 5_000_000)));
        return this;
    }

    CharacterFirmware cmd(String bytes) {
        Stream.of(bytes.split(" ", -1)).forEach(each -> send(0, Integer.parseInt(each, 16)));
        return this;
    }

    CharacterFirmware text(String text) {
        text.chars().forEach(each -> send(1, each));
        return this;
    }

    /** Sets the wait after the last strobe. */
    CharacterFirmware pause(long nanoseconds) {
        Strobe last = strobes.remove(strobes.size() - 1);
        strobes.add(new Strobe(last.a0(), last.nibble(), nanoseconds));
        return this;
    }

    /** Leaves out the first strobes, as a capture does that begins late. */
    CharacterFirmware from(int strobe) {
        strobes.subList(0, strobe).clear();
        return this;
    }

    Wave onPins() {
        Wave wave = new Wave("E=0 RS=0 D4=0 D5=0 D6=0 D7=0");
        for (Strobe strobe : strobes) {
            wave.setAt(-500, "RS=" + strobe.a0());
            for (int bit = 0; bit < 4; bit++) {
                wave.setAt(-500, "D" + (4 + bit) + "=" + Wave.digit(strobe.nibble() >> bit));
            }
            wave.set("E=1").pass(1000).set("E=0").pass(strobe.pause());
        }
        return wave;
    }

    /**
     * Sends each strobe as a transfer of three bytes.
     *
     * @param ports those of RS, E and D4 to D7, as six digits
     * @param steady the mask of the ports that stay high, such as the backlight's
     */
    Wave onBackpack(int address, boolean acknowledged, String ports, int steady) {
        Wave wave = PinFirmware.i2cIdle();
        int[] port = ports.chars().map(digit -> 1 << (digit - '0')).toArray();
        for (Strobe strobe : strobes) {
            int levels = steady | strobe.a0() * port[0];
            for (int bit = 0; bit < 4; bit++) {
                levels |= (strobe.nibble() >> bit & 1) * port[2 + bit];
            }
            PinFirmware.i2c(wave, address, acknowledged, "%02X %02X %02X".formatted(levels, levels | port[1], levels))
                    .pass(strobe.pause());
        }
        return wave;
    }

    private void send(int a0, int value) {
        strobes.add(new Strobe(a0, value >> 4, 2000));
        strobes.add(new Strobe(a0, value & 0xF, 50_000));
    }
}
