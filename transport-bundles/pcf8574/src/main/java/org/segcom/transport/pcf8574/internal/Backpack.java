package org.segcom.transport.pcf8574.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.segcom.api.Time;
import org.segcom.api.bus.FourBitMode;
import org.segcom.api.finding.Rule;
import org.segcom.api.transport.DecoderReview;
import org.segcom.api.transport.Link;
import org.segcom.transportkit.BusRules;
import org.segcom.transportkit.Tally;
import org.segcom.transportkit.i2c.I2cDevice;
import org.segcom.transportkit.i2c.I2cWire;

/**
 * The expander's side of the I2C bus. In a capture it holds back the first transfers, until they show which of several
 * expanders has the display, and how the driver takes it to be wired.
 */
final class Backpack implements I2cDevice {
    static final int USUAL_ADDRESS = 0x27;
    static final String ADDRESSES = "0x20 to 0x27, or 0x38 to 0x3F";

    static final Rule WIRING = BusRules.hint(
            "backpack-wiring",
            Rule.ROOT_CAUSE + 3,
            "The driver is written for a backpack whose ports are wired otherwise than the usual or the given way.",
            "Trace the backpack's tracks, and give the driver that wiring. --map takes it too, to show what such a backpack would display.");

    /** Enough for a start-up and a line or two of text. */
    private static final int WRITES_TO_TELL = 384;

    private static final int MOST_HELD = 16_384;
    private static final int MOST_EARLY_SEARCHES = 8;
    private static final int ENOUGH_DATA = 8;
    private static final long PAUSE = 100 * Time.MS;

    /** How much better another wiring must fit, for the user's own to be doubted. */
    private static final double DOUBT_BITS = 12;

    private record HeldByte(long time, int address, boolean read, int value, boolean defined) {}

    /** What the writes to an address say of its wiring. They begin at a time. */
    record SearchResult(int address, long time, PortWiringSearch search, PortWiringSearch.ScoredWiring best) {}

    private final BackpackSettings settings;
    private final FourBitMode mode;
    private final boolean looksAhead;
    private final Function<PortWiring, ExpanderPorts> connect;
    private final List<HeldByte> held = new ArrayList<>();
    private final int[] writesTo = new int[128];
    private int searchedAt;
    private int earlySearches;
    private int address;
    private @Nullable SearchResult settledBy;
    private @Nullable ExpanderPorts ports;
    private final List<String> assumptions = new ArrayList<>();
    private final Tally otherWiring = new Tally();
    private String otherWiringMessage = "";

    Backpack(Link link, Function<PortWiring, ExpanderPorts> connect) {
        this.connect = connect;
        settings = BackpackSettings.of(link.settings());
        mode = link.profile().option(FourBitMode.class).orElseThrow();
        looksAhead = link.recorded();
    }

    static boolean canBeAt(int address) {
        return address >> 3 == 0x20 >> 3 || address >> 3 == 0x38 >> 3;
    }

    @Override
    public boolean answersTo(int called) {
        return ports != null
                ? called == address
                : settings.address().map(given -> given == called).orElse(canBeAt(called));
    }

    @Override
    public boolean isSettled() {
        return ports != null || settings.address().isPresent();
    }

    @Override
    public String addresses() {
        return ports != null
                ? I2cWire.hex(address)
                : settings.address().map(I2cWire::hex).orElse(ADDRESSES);
    }

    @Override
    public Optional<String> alternativeTo(int called) {
        return Optional.of("with its address pads open, a PCF8574 is at 0x27 and a PCF8574A at 0x3F");
    }

    @Override
    public Optional<String> optionFor(int called) {
        return Optional.of(I2cWire.optionFor(called))
                .filter(any -> settings.address().isEmpty() && canBeAt(called));
    }

    @Override
    public void take(long time, int called, boolean read, int value, boolean defined) {
        if (ports != null) {
            ports.access(time, read, value, defined);
            return;
        }
        held.add(new HeldByte(time, called, read, value, defined));
        writesTo[called] += read ? 0 : 1;
        // An OLED has an address that a backpack could have, and may well be sent a whole picture first.
        boolean tells = !read
                && writesTo[called] % WRITES_TO_TELL == 0
                && (isSettled() || writesAt(called).hasBusyStrobe());
        if (!looksAhead || tells || held.size() == MOST_HELD) {
            settle(searchAll());
        }
    }

    /** A capture that is followed live must show its first screen without waiting for more. */
    @Override
    public void reached(long time) {
        if (ports == null
                && held.size() > searchedAt
                && earlySearches < MOST_EARLY_SEARCHES
                && time - held.get(held.size() - 1).time() > PAUSE) {
            searchedAt = held.size();
            earlySearches++;
            if (isSettled() || !strobedAddresses().isEmpty()) {
                SearchResult result = searchAll();
                if (result.best().dataBytes() >= ENOUGH_DATA) {
                    settle(result);
                }
            }
        }
    }

    @Override
    public int answer(long time, int called) {
        return ports == null ? 0xFF : ports.levels();
    }

    @Override
    public void finish() {
        if (ports == null && !held.isEmpty()) {
            settle(searchAll());
        }
        if (ports != null) {
            ports.finish();
        }
    }

    @Override
    public void review(DecoderReview review) {
        assumptions.forEach(review::assume);
        otherWiring.conclude(review, WIRING, otherWiringMessage);
        settledBy()
                .ifPresent(result ->
                        review.suggestMap(WIRING, result.best().wiring().asMap()));
        if (ports != null) {
            ports.review(review);
        }
    }

    /** Returns the addresses whose writes so far strobe a port as a display's do. */
    List<Integer> strobedAddresses() {
        return heldAddresses().filter(each -> writesAt(each).hasBusyStrobe()).toList();
    }

    private Stream<Integer> heldAddresses() {
        return held.stream().map(HeldByte::address).distinct();
    }

    private SearchResult searchAll() {
        List<Integer> strobed = strobedAddresses();
        return (strobed.isEmpty() ? heldAddresses() : strobed.stream())
                .map(this::search)
                .max(Comparator.comparingDouble(result -> result.best().bits()))
                .orElseThrow();
    }

    private SearchResult search(int candidate) {
        PortWiringSearch search = writesAt(candidate);
        long first = held.stream()
                .filter(access -> access.address() == candidate)
                .findFirst()
                .orElseThrow()
                .time();
        return new SearchResult(candidate, first, search, search.best());
    }

    /** Takes the latest writes to an address. There are more only if the earlier ones showed no display. */
    private PortWiringSearch writesAt(int candidate) {
        int[] writes = held.stream()
                .filter(access -> access.address() == candidate && !access.read())
                .mapToInt(HeldByte::value)
                .toArray();
        int from = Math.max(0, writes.length - WRITES_TO_TELL);
        return new PortWiringSearch(Arrays.copyOfRange(writes, from, writes.length), mode);
    }

    Optional<SearchResult> settledBy() {
        return Optional.ofNullable(settledBy);
    }

    void settle(SearchResult result) {
        settledBy = result;
        address = result.address();
        PortWiring found = result.best().wiring();
        PortWiring wiring = settings.wiring().orElse(found);
        if (settings.address().isEmpty()) {
            assumptions.add("The backpack is taken to be the expander at " + I2cWire.hex(address) + ".");
        }
        if (settings.wiring().isEmpty()) {
            assumptions.add("The backpack is taken to be wired as " + wiring
                    + (wiring.equals(PortWiring.USUAL)
                            ? ", which is the usual way."
                            : ", as the traffic shows. Its backlight is not followed."));
        }
        if (settings.wiring().isEmpty() && !found.writesLike(PortWiring.USUAL)) {
            noteOtherWiring(
                    result,
                    "the picture is drawn so, but the usual backpack has " + PortWiring.USUAL
                            + " and would not show it");
        } else if (!found.writesLike(wiring)
                && result.best().bits() > result.search().score(wiring).bits() + DOUBT_BITS) {
            noteOtherWiring(result, "this one has " + wiring);
        }
        ExpanderPorts connected = connect.apply(wiring);
        ports = connected;
        held.stream()
                .filter(access -> access.address() == address)
                .forEach(access -> connected.access(access.time(), access.read(), access.value(), access.defined()));
        held.clear();
    }

    private void noteOtherWiring(SearchResult result, String contrast) {
        otherWiring.add(result.time());
        otherWiringMessage = "The driver writes for a backpack that is wired as "
                + result.best().wiring() + "; " + contrast;
    }
}
