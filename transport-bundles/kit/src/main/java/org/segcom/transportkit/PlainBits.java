package org.segcom.transportkit;

import org.segcom.api.bus.EdgeBatch;

/**
 * A short cut through the commonest edges of a clocked serial bus. In a plain bit the clock falls, the data changes at
 * most once, and the clock rises, while no other pin moves. Bits that no gauge would note are not measured.
 */
final class PlainBits {
    private final int used;
    private final int clock;
    private final int data;
    private final ShiftTiming timing;

    private boolean wasPaired;
    private int count;
    private int atRises;
    private int atFalls;

    PlainBits(int used, int clock, int data, ShiftTiming timing) {
        this.used = used;
        this.clock = clock;
        this.data = data;
        this.timing = timing;
    }

    /**
     * Takes plain bits and has them timed. The instant before the first must be a rising clock that took a bit from the
     * host, and no pin may be unknown.
     *
     * @return the first index that it did not take
     */
    int take(EdgeBatch batch, int from, int most) {
        if (wasPaired && from + 2 * most <= batch.size() && takePaired(batch, from, most)) {
            return from + 2 * most;
        }
        int end = takeAny(batch, from, most);
        wasPaired = end == from + 2 * count;
        return end;
    }

    /** Takes all the bits or none. It suits data that changes just as the clock falls, so that a bit is two instants. */
    private boolean takePaired(EdgeBatch batch, int from, int bits) {
        long quietHigh = Math.max(timing.clockHigh.ignoresFrom(), timing.dataHold.ignoresFrom());
        long quietLow = Math.max(timing.clockLow.ignoresFrom(), timing.dataSetup.ignoresFrom());
        long quietPeriod = timing.clockPeriod.ignoresFrom();
        int before = batch.levels(from - 1);
        int others = 0;
        long rises = before & data;
        long slack = 0;
        long rose = batch.time(from - 1);
        for (int index = from; index < from + 2 * bits; index += 2) {
            int high = batch.levels(index + 1);
            long fell = batch.time(index);
            long next = batch.time(index + 1);
            others |= (batch.levels(index) ^ high ^ clock) | ((high ^ before) & ~data);
            slack |= (fell - rose - quietHigh) | (next - fell - quietLow) | (next - rose - quietPeriod);
            rises = 2 * rises + (high & data);
            rose = next;
        }
        if ((others & used) != 0 || slack < 0) {
            return false;
        }
        rises >>>= Integer.numberOfTrailingZeros(data);
        int unchanged = Long.numberOfTrailingZeros(rises ^ (rises >>> 1));
        timing.skipTo(unchanged < bits ? batch.time(from + 2 * (bits - 1 - unchanged)) : timing.lastDataChange(), rose);
        count = bits;
        atRises = (int) rises & ((1 << bits) - 1);
        atFalls = atRises;
        return true;
    }

    private int takeAny(EdgeBatch batch, int from, int most) {
        long quietHigh = timing.clockHigh.ignoresFrom();
        long quietLow = timing.clockLow.ignoresFrom();
        long quietPeriod = timing.clockPeriod.ignoresFrom();
        long quietHold = timing.dataHold.ignoresFrom();
        long quietSetup = timing.dataSetup.ignoresFrom();

        int index = from;
        int bits = 0;
        int steady = used & ~data;
        int before = batch.levels(from - 1);
        long rises = 0;
        long falls = 0;
        long slack = 0;
        long rose = batch.time(from - 1);
        long changed = timing.lastDataChange();
        for (int end = batch.size() - 2; bits < most && index < end; bits++) {
            int atFall = batch.levels(index);
            int low = atFall;
            int last = index + 1;
            if (((atFall ^ batch.levels(last)) & used) == data && ((atFall ^ before) & data) == 0) {
                low = batch.levels(last++);
            }
            int high = batch.levels(last);
            if (((atFall ^ before) & steady) != clock || ((low ^ high) & used) != clock) {
                break;
            }
            long fell = batch.time(index);
            long settled = batch.time(last - 1);
            long next = batch.time(last);
            // All ones if the data changed. A branch on that could not be predicted.
            long moved = -(long) Integer.bitCount((high ^ before) & data);
            changed += (settled - changed) & moved;
            slack |= (fell - rose - quietHigh) | (next - fell - quietLow) | (next - rose - quietPeriod);
            slack |= ((settled - rose - quietHold) & moved) | (next - changed - quietSetup);
            rises = 2 * rises + (high & data);
            falls = 2 * falls + (atFall & data);
            rose = next;
            before = high;
            index = last + 1;
        }
        if (slack < 0) {
            measure(batch, from, index);
        } else {
            timing.skipTo(changed, rose);
        }
        count = bits;
        atRises = (int) (rises >>> Integer.numberOfTrailingZeros(data));
        atFalls = (int) (falls >>> Integer.numberOfTrailingZeros(data));
        return index;
    }

    private void measure(EdgeBatch batch, int from, int to) {
        for (int index = from; index < to; index++) {
            int edges = batch.levels(index) ^ batch.levels(index - 1);
            if ((edges & data) != 0) {
                timing.dataSettled(batch.time(index), true);
            }
            if ((edges & batch.levels(index) & clock) != 0) {
                timing.clockRose(batch.time(index), true);
            } else if ((edges & clock) != 0) {
                timing.clockFell(batch.time(index));
            }
        }
    }

    /** Returns how many bits were taken last. */
    int count() {
        return count;
    }

    /** Returns those bits, the first highest. */
    int atRises() {
        return atRises;
    }

    /** Returns the data as each of their clocks fell. */
    int atFalls() {
        return atFalls;
    }
}
