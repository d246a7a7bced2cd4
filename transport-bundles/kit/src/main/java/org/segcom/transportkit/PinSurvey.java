package org.segcom.transportkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.segcom.api.bus.ActiveHighSelects;
import org.segcom.api.bus.SecondSelect;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.Pin;
import org.segcom.api.transport.PinCheck;

/** Goes through the pins that a link offers, and notes which are used, which are missing and what is assumed. */
public final class PinSurvey {

    private final Pinout pinout;
    private final Link link;
    private final List<String> assumptions = new ArrayList<>();
    private int used;
    private int missing;

    public PinSurvey(Pinout pinout, Link link) {
        this.pinout = pinout;
        this.link = link;
    }

    /** Returns the bit of a pin that decoding cannot do without. */
    public int require(String name) {
        int pin = pinout.mask(name);
        missing |= pin & ~link.connected();
        used |= pin & link.connected();
        return pin;
    }

    /** Returns the bit of a pin, or notes the assumption and returns 0 if it is absent. */
    public int optional(String name, String assumption) {
        int pin = connected(name);
        if (pin == 0) {
            assume(assumption);
        }
        used |= pin;
        return pin;
    }

    /** Returns the bit of the reset pin, or 0. */
    public int reset() {
        return optional(Pin.RESET, "Without RST, the chip counts as reset before the first event.");
    }

    public void assume(String assumption) {
        assumptions.add(assumption);
    }

    public PinCheck result() {
        return new PinCheck(pinout.names(missing), used, assumptions);
    }

    /**
     * Finds a pin such as {@code E} for each of the module's selects. It may be there once for all of them, or once for
     * each as {@code E1}, {@code E2} and so on.
     */
    PinsBySelect bySelect(String name) {
        int plain = connected(name);
        int[] pins = new int[link.selects()];
        Arrays.setAll(pins, select -> connected(name + (select + 1)));
        boolean numbered = IntStream.of(pins).anyMatch(pin -> pin != 0);
        if (pins.length == 1) {
            if (plain == 0 && numbered && pins[0] != secondSelect()) {
                assume(name + "1 is taken as " + name + ", since the module has only one.");
            }
            if (name.equals(Pinout.CS.name()) && hasSecondSelectAlone()) {
                pins[0] = secondSelect();
            }
            pins[0] = plain != 0 ? plain : pins[0];
        } else if (!numbered) {
            Arrays.fill(pins, plain);
        } else if (plain != 0 && pins[0] == 0) {
            int other = IntStream.of(pins).filter(pin -> pin != 0).findFirst().orElseThrow();
            assume(name + " is taken as " + name + "1, since there is also " + pinout.describe(other) + ".");
            pins[0] = plain;
        } else if (plain != 0) {
            // They may be numbered from 0 or one may be common to all; a guess could swap the chips.
            Arrays.setAll(pins, select -> require(name + (select + 1)));
        }
        PinsBySelect found = new PinsBySelect(pins, pins.length == 1 || numbered);
        used |= found.all() & link.connected();
        return found;
    }

    /** Asks for a pin such as {@code CS} once for each select. */
    void requireEach(String name) {
        IntStream.rangeClosed(1, link.selects()).forEach(select -> require(name + select));
    }

    /** Returns the selects that the chip has active high. */
    int activeHighSelects() {
        int second = hasSecondSelectAlone() ? 0 : secondSelect();
        return link.profile().option(ActiveHighSelects.class).stream()
                .flatMap(high -> high.pins().stream())
                .mapToInt(pinout::mask)
                .reduce(second, (mask, pin) -> mask | pin);
    }

    /** Tells whether the chip's {@link SecondSelect} is the only select that is connected. */
    boolean hasSecondSelectAlone() {
        int selects = connected(Pinout.CS.name()) | connected(Pinout.CS1.name());
        return secondSelect() != 0 && (selects & ~secondSelect()) == 0;
    }

    /** On a module of several chips, that name belongs to the select of one of them. */
    private int secondSelect() {
        return link.selects() > 1
                ? 0
                : link.profile()
                        .option(SecondSelect.class)
                        .map(second -> connected(second.pin()))
                        .orElse(0);
    }

    /**
     * Returns the bit of a select that gates those which were found, or 0: a plain one such as CS beside numbered ones,
     * or the second select of a single chip.
     */
    int commonTo(String name, PinsBySelect found) {
        int pin = (link.selects() > 1 ? connected(name) : secondSelect()) & ~found.all();
        if (pin != 0 && link.selects() == 1) {
            assume(pinout.describe(pin) + " is taken as the chip's own second select, which is active high.");
        }
        used |= pin;
        return pin;
    }

    /** Notes the selects of the module that are not in a mask, since no traffic on these pins can reach them. */
    void assumeUnreached(int reached) {
        for (int select = 0; select < link.selects(); select++) {
            if ((reached >> select & 1) == 0) {
                assume("No channel selects chip or half " + (select + 1) + ", so it gets no traffic.");
            }
        }
    }

    private int connected(String name) {
        return pinout.mask(name) & link.connected();
    }
}
