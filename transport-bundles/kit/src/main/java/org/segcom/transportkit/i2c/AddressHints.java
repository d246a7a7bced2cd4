package org.segcom.transportkit.i2c;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.segcom.api.finding.Rule;
import org.segcom.api.transport.DecoderReview;
import org.segcom.transportkit.BusRules;
import org.segcom.transportkit.Tally;

/** Hints from who was addressed and who answered. Other devices that answer, and a scan of the bus, are normal. */
final class AddressHints {
    static final Rule WRONG_ADDRESS = BusRules.hint(
            "i2c-wrong-address",
            Rule.ROOT_CAUSE + 2,
            "Transfers go to an address that is not the chip's.",
            "Use the address that the chip's straps select.");
    static final Rule SHIFTED_ADDRESS = BusRules.hint(
            "i2c-address-shifted",
            Rule.ROOT_CAUSE + 2,
            "The address is the chip's, shifted by one bit: its 7-bit and 8-bit forms are mixed up.",
            "Check whether the I2C library takes the 7-bit address or the address byte with its R/W bit.");
    static final Rule NO_ACKNOWLEDGE = BusRules.hint(
            "i2c-no-acknowledge",
            Rule.SUSPECT,
            "The chip's address is never acknowledged.",
            "Nothing, if the module leaves its acknowledge output unwired. Otherwise check power, straps and reset.");
    static final Rule NO_TRANSFER = BusRules.hint(
            "i2c-no-transfer",
            Rule.ROOT_CAUSE,
            "Both lines change, but never as a START and an address.",
            "Check that SCL and SDA are not swapped, and that the traffic is I2C.");

    /** A scan asks each address once or twice; a driver that gets no answer keeps trying. */
    private static final int INSISTENT = 3;
    /** More unanswered addresses than this are a scan. */
    private static final int SCAN = 8;

    /** A display is written far more than it is read. So many more bytes hold a start-up and something to show. */
    private static final int BYTES_OF_A_DISPLAY = 48;

    private final I2cDevice chip;
    private final Tally[] calls = Stream.generate(Tally::new).limit(128).toArray(Tally[]::new);
    private final boolean[] answered = new boolean[calls.length];
    private final boolean[] carried = new boolean[calls.length];

    /** By address, the bytes written less those read. */
    private final long[] written = new long[calls.length];

    AddressHints(I2cDevice chip) {
        this.chip = chip;
    }

    void called(long time, int address) {
        calls[address].add(time);
    }

    void answered(int address) {
        answered[address] = true;
    }

    void carriedByte(int address, boolean read) {
        carried[address] = true;
        written[address] += read ? -1 : 1;
    }

    boolean isSilent() {
        return called().findAny().isEmpty();
    }

    void review(DecoderReview review) {
        boolean reached = called().anyMatch(address -> chip.answersTo(address) && carried[address]);
        boolean scanned = called().filter(address -> !answered[address] && !carried[address])
                        .count()
                > SCAN;
        IntPredicate meant = address -> (!isReserved(address) || mixUp(address).isPresent())
                && (carried[address] || (!scanned && (!reached || calls[address].count() >= INSISTENT)));
        offerOtherAddresses(review);
        // Where the chip gets its pictures without an acknowledgement, a second display needs none either.
        boolean noneIsDue = isWrittenAsDisplay(called().filter(chip::answersTo))
                && called().noneMatch(address -> answered[address]);
        int[] unanswered = called().filter(
                        address -> !chip.answersTo(address) && !answered[address] && meant.test(address))
                .filter(address -> !(noneIsDue && carried[address]))
                .toArray();
        if (unanswered.length > 0) {
            report(review, unanswered, "Nothing answers address ");
        } else if (!reached) {
            int[] others = called().filter(address -> !chip.answersTo(address) && meant.test(address))
                    .toArray();
            report(
                    review,
                    others,
                    "No byte is for the chip: all traffic goes to "
                            + (others.length > 1 ? others.length + " other addresses, such as " : ""));
        }
        if (called().noneMatch(address -> chip.answersTo(address) && answered[address])) {
            called().filter(address -> chip.answersTo(address) && meant.test(address))
                    .findFirst()
                    .ifPresent(address -> reportUnanswered(review, address));
        }
    }

    /** Names the other addresses at which the chip could have been taken to be. */
    private void offerOtherAddresses(DecoderReview review) {
        Map<String, List<Integer>> byOption = new LinkedHashMap<>();
        called().filter(address -> carried[address] && !chip.answersTo(address))
                .forEach(address -> chip.optionFor(address)
                        .ifPresent(option -> byOption.computeIfAbsent(option, any -> new ArrayList<>())
                                .add(address)));
        byOption.forEach((option, addresses) -> {
            String other = I2cWire.hex(addresses.get(0));
            review.assume(
                    isWrittenAsDisplay(addresses.stream().mapToInt(address -> address))
                            ? "The display at " + chip.addresses() + " is shown, but " + other
                                    + " may be a second one; to show that, add " + option + "."
                            : "The traffic to " + other
                                    + " is taken to be for another device; if that is the display, add " + option
                                    + ".");
        });
    }

    private boolean isWrittenAsDisplay(IntStream addresses) {
        return addresses.mapToLong(address -> written[address]).sum() >= BYTES_OF_A_DISPLAY;
    }

    private void reportUnanswered(DecoderReview review, int address) {
        // Where a second display goes unanswered too, the address is not the cause.
        Optional<String> alternative = chip.alternativeTo(address)
                .filter(any -> called().noneMatch(other ->
                        other != address && !answered[other] && isWrittenAsDisplay(IntStream.of(other))));
        if (alternative.isEmpty()) {
            calls[address].report(
                    review, NO_ACKNOWLEDGE, "Nothing acknowledges the chip's address " + I2cWire.hex(address));
        } else {
            calls[address].report(
                    review,
                    WRONG_ADDRESS,
                    "Nothing acknowledges address " + I2cWire.hex(address) + "; " + alternative.get()
                            + (carried[address]
                                    ? ". The bytes are decoded all the same, since a module may leave its acknowledge unwired"
                                    : ""));
        }
    }

    /** These are the general call, the START byte, the codes of Hs mode and the like (UM10204 section 3.1.12). */
    private static boolean isReserved(int address) {
        return address < 0x08 || address >= 0x78;
    }

    private IntStream called() {
        return IntStream.range(0, calls.length).filter(address -> calls[address].count() > 0);
    }

    /** Reports the likeliest of some addresses to be meant for the chip: a shifted one, or else the busiest. */
    private void report(DecoderReview review, int[] addresses, String opening) {
        IntStream.of(addresses)
                .boxed()
                .max(Comparator.<Integer, Boolean>comparing(
                                address -> mixUp(address).isPresent())
                        .thenComparingLong(address -> calls[address].count()))
                .ifPresent(address -> {
                    Optional<String> mixUp = mixUp(address);
                    String message = opening + I2cWire.hex(address) + mixUp.orElse("") + "; the chip expects "
                            + chip.addresses();
                    calls[address].report(review, mixUp.isPresent() ? SHIFTED_ADDRESS : WRONG_ADDRESS, message);
                });
    }

    private Optional<String> mixUp(int address) {
        if (address % 2 == 0 && chip.answersTo(address >> 1)) {
            return Optional.of(
                    ", which is the 8-bit form of " + I2cWire.hex(address >> 1) + " used as a 7-bit address");
        }
        if (chip.answersTo(address << 1)) {
            return Optional.of(
                    ", which is the 7-bit address " + I2cWire.hex(address << 1) + " sent as the 8-bit address byte");
        }
        return Optional.empty();
    }
}
