package org.segcom.chip.uc1609.internal;

import static org.segcom.chip.uc1609.internal.Registers.CONTRAST;
import static org.segcom.chip.uc1609.internal.Registers.MAPPED;
import static org.segcom.chip.uc1609.internal.Registers.PUMP;
import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.BIAS;
import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.COM_END;
import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.MX;
import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.MY;

import java.util.OptionalDouble;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.Review;
import org.segcom.api.panel.LcdModule;
import org.segcom.chipkit.Layout;
import org.segcom.chipkit.Ram;
import org.segcom.chipkit.uc16xx.Regulator;
import org.segcom.chipkit.uc16xx.Uc16xxModel;

/** What the UC1609 and the UC1601 add to their family: a choice of LCD supply, and glass that needs MY. */
abstract class UltraChipModel extends Uc16xxModel<UltraChipModel> {
    static final String LEVELS_NOTE = "The levels are taken to be those of the ST7525: V0 is VLCD, and VM is VD.";

    /** By bias ratio: VLCD at PM 0, and its step, in volts (UC1609 VLCD Quick Reference). */
    private static final double[] CV0 = {4.821, 5.619, 6.420, 7.217};

    private static final double[] CPM = {0.012266, 0.014298, 0.016343, 0.018378};

    UltraChipModel(ChipInfo info, Layout layout, Ram ram, ControllerContext context) {
        super(info, layout, ram, context);
    }

    @Override
    public final void write(int unit, int value) {
        if (!isSet(MAPPED)) {
            assumeUprightIfMissed();
        }
        super.write(unit, value);
    }

    @Override
    public final int writeRun(int unit, CycleBatch cycles, int from, int to) {
        return isSet(MAPPED) ? super.writeRun(unit, cycles, from, to) : 0;
    }

    @Override
    public void review(Review review) {
        super.review(review);
        if (isSet(DISPLAY) && !hasSupply()) {
            review.report(
                    declared(UltraChipRules.CHARGE_PUMP_OFF),
                    () -> "The display is on with the charge pump off, and no external VLCD was given");
        }
        if (reversesSomeRows()) {
            review.assume("MY is taken to reverse rows 0 to " + get(COM_END) + ", up to COM End, as the UC1609's MY"
                    + " Implementation says. Its command 24 says that COM End moves nothing.");
        }
    }

    @Override
    protected final boolean hasSupply() {
        return isSet(PUMP) || context().conditions().vlcd().isPresent();
    }

    /** The action of the instructions that change VLCD. */
    void checkSupply() {}

    final void mappingSet() {
        set(MAPPED, 1);
    }

    abstract void systemReset();

    final void makersCommand() {
        report(UltraChipRules.TEST_COMMAND, () -> "Set Advanced Program Control or Set Test Control was sent");
    }

    /** Returns the VLCD that the charge pump makes at 25 degrees. Assumed: the MTP memory holds no offset. */
    final double pumpedVlcd() {
        return CV0[get(BIAS)] + CPM[get(BIAS)] * get(CONTRAST);
    }

    /** Returns the supply, given the compensation of the charge pump. An external one has none. */
    final Regulator regulator(double percentPerKelvin) {
        OptionalDouble external = context().conditions().vlcd();
        return !isSet(PUMP) && external.isPresent()
                ? new Regulator(bias(), external.getAsDouble(), 0)
                : new Regulator(bias(), pumpedVlcd(), percentPerKelvin);
    }

    private void assumeUprightIfMissed() {
        set(MAPPED, 1);
        context()
                .assumeInitialised("The capture draws before any set-up, so the scan is taken to be set so that the"
                        + " picture is upright.")
                .ifPresent(module -> {
                    LcdModule.Area area = module.areas().get(0);
                    set(MX, area.segments().step() * area.x().step() < 0 ? 1 : 0);
                    set(MY, area.commons().step() * area.y().step() < 0 ? 1 : 0);
                    if (!isSet(START_LINE)) {
                        set(START_LINE, uprightStartLine(module));
                    }
                });
    }

    /** With MY, the scan shows line 0 on the common before the start line, which must be the last on the glass. */
    private int uprightStartLine(LcdModule module) {
        LcdModule.Area area = module.areas().get(0);
        int lastCommon = Math.max(area.commons().first(), area.commons().last());
        return isSet(MY) ? Math.floorMod(lastCommon - get(COM_END), FULL_DUTY - 1) : 0;
    }
}
