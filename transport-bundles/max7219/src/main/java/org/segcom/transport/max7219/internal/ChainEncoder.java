package org.segcom.transport.max7219.internal;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.segcom.api.InputException;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.transport.Encoder;
import org.segcom.api.transport.Link;
import org.segcom.transportkit.LineFraming;
import org.segcom.transportkit.ShiftedWire;

/**
 * Gathers the words of different chips into one load, and gives the other chips no-ops. A load is sent at a pause, at
 * the end of a transfer, or when a chip gets its next word.
 */
final class ChainEncoder implements Encoder {
    private static final int NONE = -1;

    private final Encoder wire;

    /** For each chip: the first byte of a word whose second is awaited, and the word for the next load. */
    private final int[] addresses;

    private final int[] words;

    ChainEncoder(Link link, long period, Consumer<EdgeBatch> edges) {
        Link oneSelect = new Link(link.profile().writeOnly(), 1, 0, 0, link.straps(), link.resolution());
        ShiftedWire bytes = ShiftedWire.of(
                Max7219Transport.WIRE.pinout(),
                Max7219Transport.CLK,
                Max7219Transport.DIN,
                Max7219Transport.CS,
                Byte.SIZE);
        wire = bytes.encoder(oneSelect, new LineFraming(), period, edges);
        addresses = new int[link.selects()];
        words = new int[link.selects()];
        Arrays.fill(addresses, NONE);
        Arrays.fill(words, NONE);
    }

    @Override
    public int pins() {
        return wire.pins();
    }

    @Override
    public void cycle(int cycle) {
        if (!Cycle.isAccess(cycle) || Cycle.isRead(cycle)) {
            load();
            wire.cycle(Cycle.isRead(cycle) ? Cycle.of(Cycle.READ, 1, 0) : cycle);
            return;
        }
        int selects = Math.max(1, Cycle.selects(cycle));
        if (selects >> words.length != 0) {
            throw new InputException("the max7219 bus of this module has only " + words.length + " selects");
        }
        if (chips(selects).anyMatch(chip -> words[chip] != NONE)) {
            load();
        }
        chips(selects).forEach(chip -> take(chip, Cycle.value(cycle)));
    }

    private IntStream chips(int selects) {
        return IntStream.range(0, words.length).filter(chip -> (selects >> chip & 1) != 0);
    }

    private void take(int chip, int value) {
        if (addresses[chip] == NONE) {
            addresses[chip] = value;
        } else {
            words[chip] = addresses[chip] << Byte.SIZE | value;
            addresses[chip] = NONE;
        }
    }

    private void load() {
        if (IntStream.of(words).allMatch(word -> word == NONE)) {
            return;
        }
        for (int chip = words.length - 1; chip >= 0; chip--) {
            int word = Math.max(0, words[chip]);
            wire.cycle(Cycle.of(Cycle.COMMAND, 1, word >> Byte.SIZE));
            wire.cycle(Cycle.of(Cycle.COMMAND, 1, word));
        }
        wire.cycle(Cycle.of(Cycle.END, 1, 0));
        Arrays.fill(words, NONE);
    }

    @Override
    public void idle(long duration) {
        if (duration > 0) {
            load();
        }
        wire.idle(duration);
    }

    @Override
    public long time() {
        return wire.time();
    }

    @Override
    public void finish() {
        load();
        wire.finish();
    }
}
