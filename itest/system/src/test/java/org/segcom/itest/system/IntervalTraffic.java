package org.segcom.itest.system;

import static org.segcom.api.bus.Interval.ADDRESS_HOLD;
import static org.segcom.api.bus.Interval.ADDRESS_SETUP;
import static org.segcom.api.bus.Interval.BUS_FREE;
import static org.segcom.api.bus.Interval.CLOCK_HIGH;
import static org.segcom.api.bus.Interval.CLOCK_LOW;
import static org.segcom.api.bus.Interval.CLOCK_PERIOD;
import static org.segcom.api.bus.Interval.CYCLE;
import static org.segcom.api.bus.Interval.DATA_HOLD;
import static org.segcom.api.bus.Interval.DATA_SETUP;
import static org.segcom.api.bus.Interval.READ_ACCESS;
import static org.segcom.api.bus.Interval.READ_IDLE;
import static org.segcom.api.bus.Interval.READ_PULSE;
import static org.segcom.api.bus.Interval.SELECT_HOLD;
import static org.segcom.api.bus.Interval.SELECT_IDLE;
import static org.segcom.api.bus.Interval.SELECT_SETUP;
import static org.segcom.api.bus.Interval.START_HOLD;
import static org.segcom.api.bus.Interval.START_SETUP;
import static org.segcom.api.bus.Interval.STOP_SETUP;
import static org.segcom.api.bus.Interval.WRITE_IDLE;
import static org.segcom.api.bus.Interval.WRITE_PULSE;

import java.util.List;
import org.segcom.api.bus.Interval;

/** Traffic in which one interval has a given length in nanoseconds, and every other is generous. */
record IntervalTraffic(Interval interval, long length) {
    private static final long GENEROUS = 40_000;

    /** Returns the traffic on a bus. The suffix is that of the first select: empty, or 1 on a module that has two. */
    Wave on(String bus, String suffix) {
        return on(bus, suffix, 0x38);
    }

    Wave on(String bus, String suffix, int address) {
        return switch (bus) {
            case "8080" -> parallel("WR=1 RD=1 CS" + suffix + "=0", isRead() ? "RD" : "WR", 0);
            case "6800" ->
                parallel(
                        "E" + suffix + "=0 RW=" + (isRead() ? 1 : 0) + (interval == SELECT_HOLD ? " CS=0" : ""),
                        "E" + suffix,
                        1);
            case "spi" -> shifted("SCL", "SDA", "CS", 8, 0);
            case "spi3" -> shifted("SCL", "SDA", "CS", 9, 0);
            case "st7920-serial", "sharp-serial" -> shifted("SCL", "SDA", "CS", 8, 1);
            case "serial" -> shifted("SCLK", "SDI", "E" + suffix, 8, 0);
            case "max7219" -> loadThenClock(shifted("CLK", "DIN", "CS", 16, 0));
            case "ht1621" -> isRead() ? readOnRd() : shifted("WR", "DATA", "CS", 12, 0);
            case "tm1637" -> keyScan();
            default -> i2c(address);
        };
    }

    private boolean isRead() {
        return interval == READ_PULSE || interval == READ_ACCESS || interval == READ_IDLE;
    }

    private Wave parallel(String idle, String strobe, int active) {
        Wave wave = new Wave(idle + " A0=0 D=" + (isRead() ? "zz" : "00"));
        long pulse = interval == CYCLE ? (length * 46 + 99) / 100 : span(WRITE_PULSE, READ_PULSE, READ_ACCESS);
        wave.set(strobe + "=" + active);
        change(wave, ADDRESS_SETUP, -length, "A0=1");
        wave.pass(pulse).set(strobe + "=" + (1 - active));
        change(wave, DATA_SETUP, -length, "D=06");
        change(wave, DATA_HOLD, length, "D=06");
        change(wave, ADDRESS_HOLD, length, "A0=1");
        change(wave, SELECT_HOLD, length, "CS=1");
        wave.pass(interval == CYCLE ? length - pulse : span(WRITE_IDLE, READ_IDLE));
        return wave.set(strobe + "=" + active).pass(GENEROUS).set(strobe + "=" + (1 - active));
    }

    private Wave shifted(String clock, String data, String select, int bits, int active) {
        String selected = select + "=" + active;
        String released = select + "=" + (1 - active);
        Wave wave = new Wave(clock + "=0 " + data + "=0 A0=0 " + released + (isRead() ? " RW=1" : ""));
        wave.set(selected).pass(span(SELECT_SETUP));
        for (int bit = 1; bit < bits; bit++) {
            wave.set(clock + "=1");
            if (bit == 4) {
                change(wave, DATA_SETUP, -length, data + "=1");
                change(wave, DATA_HOLD, length, data + "=1");
            }
            long high = interval == CLOCK_PERIOD ? length / 2 : span(CLOCK_HIGH);
            wave.pass(high)
                    .set(clock + "=0")
                    .pass(interval == CLOCK_PERIOD ? length - high : span(CLOCK_LOW, READ_ACCESS));
        }
        wave.set(clock + "=1");
        change(wave, ADDRESS_SETUP, -length, "A0=1");
        change(wave, ADDRESS_HOLD, length, "A0=1");
        wave.pass(span(SELECT_HOLD)).set(released);
        change(wave, SELECT_IDLE, length, selected);
        return wave;
    }

    private Wave loadThenClock(Wave loaded) {
        return interval == WRITE_IDLE ? loaded.setAt(-GENEROUS / 2, "CLK=0").setAt(length, "CS=0 CLK=1") : loaded;
    }

    /** The mode ID for reading, an address, and a nibble. */
    private Wave readOnRd() {
        Wave wave = new Wave("CS=1 WR=1 RD=1 DATA=1").set("CS=0");
        for (char bit : "110000000".toCharArray()) {
            wave.pass(GENEROUS).set("WR=0 DATA=" + bit).pass(GENEROUS).set("WR=1");
        }
        wave.pass(GENEROUS);
        for (int bit = 0; bit < 4; bit++) {
            wave.set("RD=0").pass(span(READ_PULSE)).set("RD=1").pass(span(READ_IDLE));
        }
        return wave.set("CS=1");
    }

    /** The command 42 and a byte from the chip, each with its acknowledge. */
    private Wave keyScan() {
        Wave wave = new Wave("SCL=1 SDA=1").set("SDA=0").pass(GENEROUS);
        for (int bit = 0; bit < 9; bit++) {
            clock(wave, 0x42 >> bit);
            wave.pass(interval == CLOCK_PERIOD ? length - low() : bit < 8 ? span(CLOCK_HIGH) : span(WRITE_IDLE));
        }
        for (int bit = 0; bit < 9; bit++) {
            long half = span(CYCLE) / 2;
            wave.set("SCL=0 SDA=" + Wave.digit(0xFF >> bit))
                    .pass(half)
                    .set("SCL=1")
                    .pass(span(CYCLE) - half);
        }
        return wave.set("SCL=0");
    }

    private Wave i2c(int address) {
        Wave wave = new Wave("SCL=1 SDA=1");
        transfer(wave, address);
        clock(wave, 1);
        transfer(wave.pass(span(START_SETUP)), address);
        clock(wave, 0);
        wave.pass(span(STOP_SETUP)).set("SDA=1").pass(span(BUS_FREE));
        transfer(wave, address);
        clock(wave, 0);
        return wave.pass(GENEROUS).set("SDA=1");
    }

    /** START, an address and a NOP, each with its acknowledgement. */
    private void transfer(Wave wave, int address) {
        wave.set("SDA=0").pass(span(START_HOLD));
        int bits = address << 11 | 0xE3 << 1;
        for (int bit = 17; bit >= 0; bit--) {
            clock(wave, bits >> bit);
            wave.pass(interval == CLOCK_PERIOD ? length - low() : span(CLOCK_HIGH));
        }
    }

    private void clock(Wave wave, int bit) {
        long hold = Math.min(400, low() / 2);
        wave.set("SCL=0").setAt(interval == DATA_HOLD ? length : hold, "SDA=" + Wave.digit(bit));
        if (interval == DATA_SETUP) {
            wave.setAt(hold, "SDA=" + Wave.digit(~bit)).setAt(low() - length, "SDA=" + Wave.digit(bit));
        }
        wave.pass(low()).set("SCL=1");
    }

    private long low() {
        return interval == CLOCK_PERIOD ? length * 6 / 10 : span(CLOCK_LOW);
    }

    private long span(Interval... these) {
        return List.of(these).contains(interval) ? length : GENEROUS;
    }

    private void change(Wave wave, Interval when, long offset, String levels) {
        if (interval == when) {
            wave.setAt(offset, levels);
        }
    }
}
