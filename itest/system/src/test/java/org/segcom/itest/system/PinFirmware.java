package org.segcom.itest.system;

import java.util.HexFormat;
import java.util.function.IntUnaryOperator;

/** What firmware does with its pins, at a slow and legal pace. Bytes are hex, with spaces between them. */
final class PinFirmware {
    static final long STEP = 5_000;

    private PinFirmware() {}

    static Wave spiIdle() {
        return new Wave("SCL=0 SDA=0 A0=0 CS=1");
    }

    /** Sends bytes in mode 0, within one select. */
    static Wave spi(Wave wave, int a0, String bytes) {
        clocks(wave.set("CS=0 A0=" + a0).pass(STEP), bits(bytes));
        return wave.set("CS=1").pass(STEP);
    }

    /** Clocks out bits in mode 0. */
    static Wave clocks(Wave wave, String bits) {
        for (String bit : bits.split("", 0)) {
            wave.set("SDA=" + bit).pass(STEP).set("SCL=1").pass(STEP).set("SCL=0");
        }
        return wave.pass(STEP);
    }

    static Wave parallelIdle() {
        return new Wave("WR=1 RD=1 CS=0 A0=0 D=00");
    }

    /** Writes bytes on the 8080 bus. */
    static Wave write(Wave wave, int a0, String bytes) {
        for (String value : bytes.split(" ", -1)) {
            wave.set("A0=" + a0 + " D=" + value)
                    .pass(STEP)
                    .set("WR=0")
                    .pass(STEP)
                    .set("WR=1")
                    .pass(STEP);
        }
        return wave;
    }

    /** Reads on the 8080 bus, from a chip that answers with these bytes. */
    static Wave read(Wave wave, int a0, String bytes) {
        for (String value : bytes.split(" ", -1)) {
            wave.set("A0=" + a0 + " D=zz")
                    .pass(STEP)
                    .set("RD=0")
                    .pass(STEP / 2)
                    .set("D=" + value)
                    .pass(STEP);
            wave.set("RD=1").pass(STEP).set("D=zz");
        }
        return wave.pass(STEP);
    }

    static Wave i2cIdle() {
        return new Wave("SCL=1 SDA=1");
    }

    /** Writes to a 7-bit address, which acknowledges every byte or none. */
    static Wave i2c(Wave wave, int address, boolean acknowledged, String bytes) {
        String all = ("%02X ".formatted(address << 1) + bytes).strip();
        return i2cBits(wave, bits(all).replaceAll("(?<bits>.{8})", "${bits}" + (acknowledged ? 0 : 1)));
    }

    /** Sends bits between a START and a STOP. */
    static Wave i2cBits(Wave wave, String bits) {
        wave.set("SDA=0").pass(STEP);
        for (String bit : (bits + "0").split("", 0)) {
            wave.set("SCL=0")
                    .pass(STEP)
                    .set("SDA=" + bit)
                    .pass(STEP)
                    .set("SCL=1")
                    .pass(STEP);
        }
        return wave.set("SDA=1").pass(STEP);
    }

    /** Returns the bits of some bytes, top bit first. */
    static String bits(String bytes) {
        StringBuilder bits = new StringBuilder();
        for (byte value : HexFormat.ofDelimiter(" ").parseHex(bytes)) {
            bits.append(Integer.toBinaryString((value & 0xFF) | 0x100), 1, 9);
        }
        return bits.toString();
    }

    static String each(String bytes, IntUnaryOperator change) {
        byte[] values = HexFormat.ofDelimiter(" ").parseHex(bytes);
        for (int i = 0; i < values.length; i++) {
            values[i] = (byte) change.applyAsInt(values[i] & 0xFF);
        }
        return HexFormat.ofDelimiter(" ").formatHex(values);
    }
}
