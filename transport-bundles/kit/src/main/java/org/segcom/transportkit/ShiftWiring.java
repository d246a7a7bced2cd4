package org.segcom.transportkit;

import org.segcom.api.bus.StatusDuringWrites;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.Pin;
import org.segcom.api.transport.PinCheck;

/**
 * The bits of the pins that a clocked serial link has; 0 for one that is absent.
 *
 * @param commonSelect a select that gates all of the numbered ones
 * @param activeHigh the selects that are active high
 */
record ShiftWiring(
        int clock,
        int dataIn,
        int dataOut,
        int a0,
        int rw,
        PinsBySelect selectLines,
        int commonSelect,
        int activeHigh,
        PinCheck check) {

    static ShiftWiring of(ShiftedWire wire, Link link, Framing framing) {
        PinSurvey survey = new PinSurvey(wire.pinout(), link);
        int clock = survey.require(wire.clock());
        int dataIn = survey.require(wire.dataIn());
        int a0 = survey.require("A0");
        PinsBySelect selectLines = survey.bySelect(wire.select());
        int commonSelect = survey.commonTo(wire.select(), selectLines);
        int activeHigh = wire.selectsHigh() ? selectLines.all() | commonSelect : survey.activeHighSelects();
        if (!selectLines.distinct()) {
            survey.requireEach(wire.select());
        } else if (selectLines.all() != 0) {
            survey.assumeUnreached(selectLines.selects());
        } else if (wire.hasAddressLine() || framing.synchronises()) {
            String active = wire.selectsHigh() || activeHigh != 0 ? "high" : "low";
            survey.assume("Without " + wire.select() + ", the select counts as " + active
                    + (framing.synchronises() ? "." : " and bytes count from the first clock."));
        } else {
            // A clock and a data line alone would pass for I2C too, so the user has to tie the select.
            survey.require(wire.select());
        }
        int rw = 0;
        int dataOut = 0;
        if (link.profile().readable() && wire.sharesDataLine()) {
            String own = AnswerFraming.SDO.name();
            boolean hasOwn = framing instanceof AnswerFraming
                    && (link.connected() & wire.pinout().mask(own)) != 0;
            dataOut = hasOwn ? survey.require(own) : dataIn;
        } else if (link.profile().readable()) {
            boolean hasRw = wire.pinout().mask("RW") != 0;
            rw = hasRw ? survey.optional("RW", "Without RW, every access is a write.") : 0;
            boolean canAnswer = !hasRw || rw != 0;
            dataOut = !canAnswer
                    ? statusOut(wire, link, survey)
                    : survey.optional(
                            wire.dataOut(), "Without " + wire.dataOut() + ", the values of reads are not checked.");
        }
        if (wire.pinout().mask(Pin.RESET) != 0) {
            survey.reset();
        }
        return new ShiftWiring(clock, dataIn, dataOut, a0, rw, selectLines, commonSelect, activeHigh, survey.result());
    }

    /** With no reads, the chip's output matters only if it carries the status during writes. */
    private static int statusOut(ShiftedWire wire, Link link, PinSurvey survey) {
        boolean isProbed = (link.connected() & wire.pinout().mask(wire.dataOut())) != 0;
        return isProbed && link.profile().option(StatusDuringWrites.class).isPresent()
                ? survey.require(wire.dataOut())
                : 0;
    }

    /** Returns the wiring with every pin that the module has. */
    static ShiftWiring whole(ShiftedWire wire, Link link, Framing framing) {
        int spare = link.selects() > 1
                ? wire.pinout().mask(wire.select())
                : wire.pinout().mask(wire.select() + 1) | wire.pinout().mask(wire.select() + 2);
        return of(wire, link.over(~spare), framing);
    }

    int selectPins() {
        return selectLines.all() | commonSelect;
    }

    /** Returns the selects that have none of their pins in a mask. */
    int selectsWithout(int pins) {
        if (selectPins() == 0) {
            return 1;
        }
        return (commonSelect & pins) != 0 ? 0 : selectLines.selects() & ~selectLines.selectsWith(pins);
    }
}
