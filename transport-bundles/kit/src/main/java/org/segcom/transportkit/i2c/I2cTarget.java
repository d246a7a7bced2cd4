package org.segcom.transportkit.i2c;

import org.segcom.api.transport.DecoderContext;
import org.segcom.api.transport.DecoderReview;
import org.segcom.api.transport.Gauge;
import org.segcom.transportkit.BusRules;
import org.segcom.transportkit.Tally;

/**
 * The chip's side of the protocol, on lines that are free of spikes. It takes writes whether or not they get an ACK.
 */
final class I2cTarget {
    private static final int ACK_CLOCK = 9;

    private enum Phase {
        IDLE,
        ADDRESS,
        BYTES,
        /** The host has ended a read with a NACK. */
        DONE
    }

    private final I2cDevice device;
    private final I2cTiming timing;
    private final AddressHints hints;
    private final Tally cutShort = new Tally();

    private Phase phase = Phase.IDLE;
    /** The rising clocks of this byte so far, up to {@link #ACK_CLOCK}. */
    private int clocks;

    private boolean clockHigh;

    /** When the eighth clock rose, until it falls or turns out to be that of a START or STOP. */
    private long lastBitAt = Gauge.NEVER;

    private int shifted;
    private boolean sawUnknown;
    private int address;
    private boolean reading;
    private boolean forChip;
    private int answer;
    private int bitsCut;

    I2cTarget(I2cDevice device, DecoderContext context) {
        this.device = device;
        timing = new I2cTiming(context);
        hints = new AddressHints(device);
    }

    void start(long time) {
        endTransfer(time);
        timing.start(time, phase != Phase.IDLE);
        phase = Phase.ADDRESS;
        forChip = false;
        clocks = 0;
    }

    void stop(long time) {
        endTransfer(time);
        timing.stop(time, phase == Phase.IDLE);
        phase = Phase.IDLE;
    }

    private void endTransfer(long time) {
        if (forChip && phase != Phase.IDLE) {
            device.endTransfer(time);
        }
        // One rising clock belongs to the START or STOP itself.
        if (phase == Phase.BYTES && forChip && clocks > 1 && (clocks < Byte.SIZE || lastBitAt != Gauge.NEVER)) {
            bitsCut = cutShort.count() == 0 ? clocks - 1 : bitsCut;
            cutShort.add(time);
        }
        lastBitAt = Gauge.NEVER;
    }

    /** Drops the transfer, as a chip that is reset does. */
    void abandon() {
        timing.decide(false);
        phase = Phase.IDLE;
    }

    /** Notes that a line is x or z, or has just been. */
    void levelUnknown() {
        timing.forget();
        sawUnknown = true;
    }

    void dataChanged(long time, boolean high) {
        // After the eighth clock, a fall is as likely the device's acknowledgement as the host's doing.
        timing.dataChanged(time, !high && clocks == Byte.SIZE && chipSends(ACK_CLOCK));
    }

    void clockRose(long time, boolean data) {
        timing.clockRose(time);
        clockHigh = true;
        if (phase == Phase.IDLE || phase == Phase.DONE) {
            return;
        }
        if (++clocks == ACK_CLOCK) {
            acknowledged(!data);
            return;
        }
        shifted = shifted << 1 | (data ? 1 : 0);
        if (clocks == Byte.SIZE && phase == Phase.ADDRESS) {
            takeAddress(time);
        } else if (clocks == Byte.SIZE) {
            lastBitAt = time;
        }
    }

    /** Takes the byte whose eighth clock is high, now that no START or STOP can come of that. */
    void finishByte() {
        if (lastBitAt != Gauge.NEVER) {
            long time = lastBitAt;
            lastBitAt = Gauge.NEVER;
            takeByte(time);
        }
    }

    void clockFell(long time) {
        finishByte();
        timing.clockFell(time, !chipSends(clocks));
        clockHigh = false;
        if (clocks == ACK_CLOCK) {
            clocks = 0;
            sawUnknown = false;
            phase = phase == Phase.ADDRESS ? Phase.BYTES : phase;
        }
    }

    private void takeAddress(long time) {
        address = shifted >> 1 & 0x7F;
        reading = (shifted & 1) != 0;
        forChip = device.answersTo(address);
        hints.called(time, address);
        if (!forChip || device.isSettled()) {
            timing.decide(forChip);
        }
    }

    private void takeByte(long time) {
        hints.carriedByte(address, reading);
        if (!forChip) {
            return;
        }
        boolean wasSettled = device.isSettled();
        device.take(time, address, reading, shifted & 0xFF, !sawUnknown);
        if (!wasSettled) {
            forChip = device.answersTo(address);
            timing.decide(forChip);
        }
    }

    private void acknowledged(boolean low) {
        if (phase == Phase.ADDRESS && low) {
            hints.answered(address);
            if (forChip) {
                device.acknowledged(address);
            }
        } else if (phase == Phase.BYTES && reading && !low) {
            phase = Phase.DONE;
        }
    }

    /** Tells whether the bit of a clock, counted from 1, is the addressed device's to send. */
    private boolean chipSends(int clock) {
        return switch (phase) {
            case ADDRESS -> clock == ACK_CLOCK;
            case BYTES -> reading != (clock == ACK_CLOCK);
            case IDLE, DONE -> false;
        };
    }

    /** Tells whether the chip pulls SDA low now. */
    boolean pullsDataLow(long time) {
        int clock = clockHigh ? clocks : clocks + 1;
        if (!forChip || !chipSends(clock)) {
            return false;
        }
        if (clock == ACK_CLOCK) {
            return true;
        }
        // After the eighth clock the model has moved on to the next byte.
        if (clocks < Byte.SIZE) {
            answer = device.answer(time, address);
        }
        return (answer >> (Byte.SIZE - clock) & 1) == 0;
    }

    boolean isSilent() {
        return hints.isSilent();
    }

    void review(DecoderReview review) {
        hints.review(review);
        cutShort.report(
                review,
                BusRules.BYTE_CUT_SHORT,
                "A byte was cut short: a START or STOP came after " + bitsCut + " of its 8 bits, which were dropped");
        device.review(review);
    }
}
