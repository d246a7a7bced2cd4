package org.segcom.transportkit;

import java.util.stream.IntStream;
import org.segcom.api.bus.Cycle;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.PinCheck;

/**
 * Which pins make a strobe for which select. A <i>lane</i> is one such set of pins: lanes 0 to 7 are the write or
 * enable strobes of the selects, and lanes 8 to 15 their read strobes, on a bus that has those.
 */
final class ParallelWiring {
    static final int LANES = 2 * Cycle.MAX_SELECTS;

    /** The lanes of {@code WR} or {@code E}. */
    static final int MAIN_LANES = 0xFF;

    /** The data lines in use, which end at D7. */
    final int data;

    final int a0;
    final int rw;
    final int mainStrobes;
    final int allStrobes;
    final int selectPins;

    /** The strobes and selects that are active high. */
    final int activeHigh;

    final PinsBySelect selectLines;
    final int commonSelect;
    private final int[] lanePins = new int[LANES];
    private final int wiredLanes;
    private final PinCheck check;

    ParallelWiring(StrobedWire wire, Link link, Framing framing) {
        PinSurvey survey = new PinSurvey(wire.pinout(), link);
        data = (StrobedWire.DATA << (Byte.SIZE - framing.width(Byte.SIZE))) & StrobedWire.DATA;
        wire.pinout().names(data).forEach(survey::require);
        if (data != StrobedWire.DATA) {
            survey.assume("Without " + wire.pinout().describe(StrobedWire.DATA & ~data) + ", the bus has "
                    + Integer.bitCount(data) + " bits, and those lines count as high.");
        }
        a0 = survey.require("A0");
        boolean enable = wire.hasEnable();
        PinsBySelect main = survey.bySelect(enable ? "E" : "WR");
        PinsBySelect read = survey.bySelect("RD");
        selectLines = survey.bySelect("CS");
        commonSelect = survey.commonTo("CS", selectLines);
        int reached = reach(survey, enable, main, selectLines);
        for (int select = 0; select < link.selects(); select++) {
            if ((reached >> select & 1) != 0) {
                int selectedBy = selectLines.of(select) | commonSelect;
                lanePins[select] = main.of(select) | selectedBy;
                lanePins[select + Cycle.MAX_SELECTS] = read.of(select) == 0 ? 0 : read.of(select) | selectedBy;
            }
        }
        wiredLanes = IntStream.range(0, LANES)
                .map(lane -> lanePins[lane] == 0 ? 0 : 1 << lane)
                .sum();
        mainStrobes = main.all();
        allStrobes = main.all() | read.all();
        selectPins = selectLines.all() | commonSelect;
        activeHigh = (enable ? mainStrobes : 0) | survey.activeHighSelects();
        String active = survey.activeHighSelects() == 0 ? "low." : "active.";
        if (selectPins == 0) {
            survey.assume("Without CS, the select counts as " + active);
        }
        for (int select = 0; selectPins != 0 && select < link.selects(); select++) {
            if ((reached >> select & 1) != 0 && selectLines.of(select) == 0) {
                survey.assume("Without CS" + (select + 1) + ", that select counts as " + active);
            }
        }
        rw = enable ? survey.optional("RW", "Without RW, every access is a write.") : 0;
        if (!enable && read.all() == 0) {
            survey.assume("Without RD, every access is a write.");
        }
        survey.reset();
        check = survey.result();
    }

    /** Returns the selects that have a strobe which can be told from the others', and asks for pins if none has. */
    private static int reach(PinSurvey survey, boolean enable, PinsBySelect main, PinsBySelect selectLines) {
        boolean distinct = main.distinct() || selectLines.distinct();
        if (main.all() == 0 && enable && !distinct) {
            survey.requireEach("E");
        } else if (main.all() == 0) {
            survey.require(enable ? "E" : "WR");
        }
        if (!distinct && (main.all() != 0 || !enable)) {
            survey.requireEach("CS");
        }
        int reached = main.distinct() ? main.selects() : selectLines.selects();
        survey.assumeUnreached(reached);
        return reached;
    }

    PinCheck check() {
        return check;
    }

    /** Returns the mask of the lanes whose pins are all known and active. */
    int activeLanes(int levels, int unknown) {
        int inactive = (levels ^ activeHigh) | unknown;
        return wiredLanes & ~lanesWith(inactive);
    }

    /** Returns the mask of the lanes that have any of some pins. */
    int lanesWith(int pins) {
        int lanes = 0;
        for (int rest = wiredLanes; rest != 0; rest &= rest - 1) {
            lanes |= (lanePins[Integer.numberOfTrailingZeros(rest)] & pins) == 0 ? 0 : Integer.lowestOneBit(rest);
        }
        return lanes;
    }

    /** Returns the mask of the selects whose own pins are known and active. */
    int selected(int levels, int unknown) {
        return selectLines.selects() & ~selectLines.selectsWith((levels ^ activeHigh) | unknown);
    }

    /** Returns the mask of the selects that some edges release. */
    int released(int edges, int levels) {
        int pins = edges & (levels ^ activeHigh) & selectPins;
        return (pins & commonSelect) != 0 ? MAIN_LANES : selectLines.selectsWith(pins);
    }

    static int selects(int lanes) {
        return (lanes | lanes >> Cycle.MAX_SELECTS) & MAIN_LANES;
    }
}
