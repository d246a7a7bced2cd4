package org.segcom.transportkit.i2c;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.transport.Decoder;
import org.segcom.api.transport.DecoderReview;
import org.segcom.transportkit.LookAheadDecoder;

/**
 * Settles the straps that nobody has set, where several of the addresses that they could give get bytes. Sensors and
 * port expanders live at those addresses too, but a display is written far more than it is read.
 */
final class AddressFinder extends LookAheadDecoder {
    private static final int ENOUGH_BYTES = 64;

    private final ChipAddress chip;
    private final Decoder survey;
    private final Decoder inner;

    /** By address, the bytes written less those read. */
    private final int[] written = new int[128];

    private final Set<Integer> candidates = new LinkedHashSet<>();

    AddressFinder(ChipAddress chip, Function<I2cDevice, Decoder> decoders, Decoder inner) {
        this.chip = chip;
        this.inner = inner;
        survey = decoders.apply(new Listener());
    }

    @Override
    protected boolean examine(EdgeBatch edges) {
        survey.accept(edges);
        return candidates.stream().anyMatch(address -> getsCommandsAndData(address) && bytes(address) >= ENOUGH_BYTES);
    }

    @Override
    protected Decoder choose() {
        survey.finish();
        if (candidates.size() > 1) {
            chip.settleAt(Collections.max(
                    candidates, Comparator.comparing(this::getsCommandsAndData).thenComparingInt(this::bytes)));
        }
        return inner;
    }

    private boolean getsCommandsAndData(int address) {
        return written[address] > 0 && written[chip.forData(address)] > 0;
    }

    private int bytes(int address) {
        return IntStream.of(address, chip.forData(address))
                .distinct()
                .map(each -> written[each])
                .sum();
    }

    private final class Listener implements I2cDevice {
        @Override
        public boolean answersTo(int address) {
            return chip.matches(address);
        }

        @Override
        public boolean isSettled() {
            return true;
        }

        @Override
        public String addresses() {
            return chip.describe();
        }

        @Override
        public Optional<String> alternativeTo(int address) {
            return Optional.empty();
        }

        @Override
        public void take(long time, int address, boolean read, int value, boolean defined) {
            candidates.add(chip.forCommands(address));
            written[address] += read ? -1 : 1;
        }

        @Override
        public int answer(long time, int address) {
            return -1;
        }

        @Override
        public void review(DecoderReview review) {}
    }
}
