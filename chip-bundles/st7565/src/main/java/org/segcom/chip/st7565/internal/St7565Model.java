package org.segcom.chip.st7565.internal;

import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.Review;
import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.Layout;
import org.segcom.chipkit.Register;

/** One ST7565. It adds the static indicator and the booster ratio to the family's instructions. */
final class St7565Model extends FamilyModel<St7565Model> {
    private static final Layout LAYOUT = Registers.layout(1);
    private static final Register INDICATOR = LAYOUT.add(Registers.staticIndicator());
    private static final Register BOOSTER = LAYOUT.add(Register.choice("Booster", "2x to 4x", "5x", "undefined", "6x"));

    static final InstructionTable<St7565Model> TABLE = Instructions.<St7565Model>shared()
            .row("1010 1100", "Static Indicator Off", "Switches the indicator off, which no glass here has.")
            .then(model -> model.set(INDICATOR, 0))
            .row("1010 1101 ---- --mm", "Static Indicator On", "Makes the indicator steady or blinking.")
            .loads(INDICATOR)
            .row("1111 1000 ---- --bb", "Set Booster Ratio", "Selects up to 4 (00), 5 (01) or 6 (03) times VDD2.")
            .setsUp()
            .loads(BOOSTER)
            .row("1111 11tt", "Test", "Must not be used.")
            .does((model, unit, bits) -> model.reportTest(0xFC | bits))
            .build();

    St7565Model(ControllerContext context) {
        super(St7565.INFO, LAYOUT, St7565.REGULATOR, context);
    }

    @Override
    protected InstructionTable<St7565Model> instructions() {
        return TABLE;
    }

    /** The datasheets disagree on D6. This is the ST7565P's, whose revision 2.1a corrected it. */
    @Override
    public int status(int unit, Readiness readiness) {
        return super.status(unit, readiness) | 0x40 << UNCERTAIN_SHIFT;
    }

    @Override
    public void review(Review review) {
        super.review(review);
        reviewBooster(review, Math.min(4 + get(BOOSTER), 6));
    }

    @Override
    int strappedRows() {
        return context().strap("SEL3") ? 52 : rowsByStraps("SEL2", "SEL1");
    }

    /** Tables 18 and 23. */
    @Override
    double frameRate() {
        int duty = rows() + 1;
        return clock(duty == 65 || duty == 33 ? 20_000 : 30_000) / (duty * (duty == 33 ? 8 : 4));
    }

    @Override
    void softwareReset() {
        super.softwareReset();
        set(INDICATOR, 0);
    }
}
