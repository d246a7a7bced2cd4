package org.segcom.transportkit.i2c;

import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.segcom.api.InputException;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.WireFormat;

/** The addresses that the chip answers. Straps that nobody has set follow the given address, or else the traffic. */
final class ChipAddress {
    private final BusProfile.Addressing addressing;
    private final int givenBits;
    private int address;
    private int openBits;

    /** The first of its addresses that was acknowledged, or -1. */
    private int answering = -1;

    ChipAddress(Link link) {
        addressing = link.profile()
                .addressing()
                .orElseThrow(() -> new InputException("The chip's i2c profile gives no address"));
        address = addressing.base();
        addressing.strapMasks().forEach((strap, mask) -> {
            Boolean level = link.straps().get(strap);
            if (level == null) {
                openBits |= mask;
            } else if (level) {
                address |= mask;
            }
        });
        String given = link.settings().get(WireFormat.I2C_ADDRESS);
        if (given != null) {
            String whose = addressing.strapMasks().keySet().stream().anyMatch(link.straps()::containsKey)
                    ? "which with these straps is "
                    : "which for this chip is ";
            settleAt(I2cWire.address(given, this::matches, whose + list(false)));
        }
        givenBits = ~openBits;
    }

    void acknowledged(int candidate) {
        answering = answering < 0 ? candidate : answering;
    }

    boolean matches(int candidate) {
        return ((candidate ^ address) & ~(openBits | addressing.dataMask())) == 0;
    }

    boolean isSettled() {
        return openBits == 0;
    }

    /**
     * Takes the open straps from the first address that gets a byte, and tells whether that is the chip's. It is not if
     * a chip with a single address has answered at another, as in a scan of the bus.
     */
    boolean settle(int called) {
        int chosen = addressing.dataMask() == 0 && answering >= 0 ? answering : called;
        address |= chosen & openBits;
        openBits = 0;
        return matches(called);
    }

    /** Says which address other straps would give, for a chip that has a single one. */
    Optional<String> alternativeTo(int called) {
        int strapBits = addressing.strapMasks().values().stream().reduce(0, (bits, mask) -> bits | mask);
        String others = IntStream.range(0, 128)
                .filter(candidate -> candidate != called && (candidate & ~strapBits) == addressing.base())
                .mapToObj(I2cWire::hex)
                .collect(Collectors.joining(" or "));
        return addressing.dataMask() != 0 || others.isEmpty()
                ? Optional.empty()
                : Optional.of("a module that is strapped otherwise is at " + others);
    }

    boolean isData(int candidate) {
        return (candidate & addressing.dataMask()) != 0;
    }

    /** Returns the address for commands or for data, with open straps low. */
    int of(boolean data) {
        return address | (data ? addressing.dataMask() : 0);
    }

    /** Returns the addresses for a message, such as {@code 0x3C for commands and 0x3D for data}. */
    String describe() {
        return addressing.dataMask() == 0 ? list(false) : list(false) + " for commands and " + list(true) + " for data";
    }

    private String list(boolean data) {
        return IntStream.range(0, 128)
                .filter(candidate -> matches(candidate) && isData(candidate) == data)
                .mapToObj(I2cWire::hex)
                .collect(Collectors.joining(" or "));
    }

    /** Takes the open straps from an address that the whole traffic points to. */
    void settleAt(int called) {
        address |= called & openBits;
        openBits = 0;
    }

    /** Returns the address for commands that goes with one for commands or data. */
    int forCommands(int candidate) {
        return candidate & ~addressing.dataMask();
    }

    int forData(int candidate) {
        return candidate | addressing.dataMask();
    }

    /** Says which straps were taken from the traffic, if any were. */
    Optional<String> assumption() {
        return isSettled() && givenBits != ~0
                ? Optional.of(
                        "The straps are taken from the traffic to " + I2cWire.hex(address) + ": " + openStraps() + ".")
                : Optional.empty();
    }

    /** Returns the option that puts the chip at another address, if the straps that were left open allow that one. */
    Optional<String> optionFor(int other) {
        return ((other ^ address) & givenBits & ~addressing.dataMask()) == 0
                ? Optional.of(I2cWire.optionFor(forCommands(other)))
                : Optional.empty();
    }

    private String openStraps() {
        return new TreeMap<>(addressing.strapMasks())
                .entrySet().stream()
                        .filter(strap -> (strap.getValue() & givenBits) == 0)
                        .map(strap -> strap.getKey() + "=" + ((address & strap.getValue()) != 0 ? 1 : 0))
                        .collect(Collectors.joining(", "));
    }
}
