package org.segcom.chip.s4543.internal;

import java.util.Optional;
import org.segcom.api.controller.Analogue;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.panel.Drive;
import org.segcom.chipkit.CommonRules;
import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.Ladder;
import org.segcom.chipkit.Layout;
import org.segcom.chipkit.Ram;
import org.segcom.chipkit.sed1520.FamilyModel;

/** Where the S-4543A differs from its family: two halves of 61 cells a page, an icon page, and a duty set by a pin. */
final class S4543Model extends FamilyModel {
    static final int SEGMENTS = 120;

    private static final int HALF = 61;
    private static final int ICON_PAGE = 4;
    private static final int CLOCKS_PER_ROW = 8;

    private static final Layout LAYOUT = familyLayout(1);
    private static final Ram LEFT = LAYOUT.ram("E1 RAM", ICON_PAGE + 1, HALF);
    private static final Ram RIGHT = LAYOUT.ram("E2 RAM", ICON_PAGE + 1, HALF);

    static final InstructionTable<FamilyModel> TABLE = familyInstructions(
                    "Display All-Lit", "Selects start line 0, and page 3 in both halves; the columns stay.")
            .row("1011 1ppp", "Page Address Set", "Selects the page, from 0 to 3, or 4 for the icons.")
            .loads(PAGE)
            .does((model, unit, page) -> ((S4543Model) model).checkPage(page))
            .build();

    private final int duty;

    S4543Model(ControllerContext context) {
        super(S4543.INFO, LAYOUT, context);
        duty = context.strap(S4543.ICON_STRAP) ? LINES + 1 : LINES;
    }

    @Override
    protected InstructionTable<FamilyModel> instructions() {
        return TABLE;
    }

    @Override
    protected Ram ram(int unit) {
        return unit == 0 ? LEFT : RIGHT;
    }

    /** Assumed: the icon page keeps D0 alone, as on the ST7525. */
    @Override
    protected int keptBits(int page) {
        return page == ICON_PAGE ? 0x01 : 0xFF;
    }

    /** SDO stays high during a reset (Operation 2.2). */
    @Override
    public int status(int unit, Readiness readiness) {
        return readiness == Readiness.RESETTING && isOn("serial") ? 0xFF : super.status(unit, readiness);
    }

    /** The chip has no reset pin, so a reset means a power cycle. Assumed: it gives the S-4525BA's reset values. */
    @Override
    public void reset() {
        if (isSet(DISPLAY)) {
            report(S4543.POWER_DOWN_ORDER, () -> "Power was removed while the display was on");
        }
        super.reset();
    }

    @Override
    public Drive drive(boolean blinkPhase) {
        Drive.Builder drive = startDrive(SEGMENTS, LINES + 1)
                .duty(duty)
                .common(LINES, duty > LINES ? LINES : Drive.NONE)
                .settings(settings(START_LINE, ADC));
        for (int unit = 0; unit < units(); unit++) {
            int first = unit * HALF;
            int segments = Math.min(HALF, SEGMENTS - first);
            drawUnit(drive, unit, first, segments);
            drawLine(drive, LINES, first, segments, ram(unit), ICON_PAGE * Byte.SIZE, false);
        }
        return drive.build();
    }

    @Override
    public Optional<Analogue> analogue() {
        // Assumed: 8 V and 1/6.7 bias, the best for this duty, unless they are given.
        return Optional.of(oscillatorAnalogue(new Ladder(6.7, 8), CLOCKS_PER_ROW * duty));
    }

    /** Assumed: pages 5 to 7 load the register, and address no cell. */
    private void checkPage(int page) {
        if (page > ICON_PAGE) {
            report(CommonRules.PAGE_OUT_OF_RANGE, () -> "Page " + page + " is selected; the last is 4");
        }
    }
}
