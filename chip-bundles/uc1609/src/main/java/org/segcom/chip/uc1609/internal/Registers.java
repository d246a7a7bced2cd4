package org.segcom.chip.uc1609.internal;

import org.segcom.chipkit.Layout;
import org.segcom.chipkit.Ram;
import org.segcom.chipkit.Register;
import org.segcom.chipkit.uc16xx.Uc16xxRegisters;

/** The state beyond that of the family, with the reset values of Control Registers. */
final class Registers {
    private static final Layout BOTH = Uc16xxRegisters.layout(1);

    static final Register CONTRAST =
            BOTH.add(Register.number("Contrast (PM)", 255).resetTo(0x49));
    static final Register PUMP =
            BOTH.add(Register.choice("VLCD (PC2)", "external", "internal").resetTo(1));

    /** Set once the direction of the scan has been sent, or can no longer have been missed. */
    static final Register MAPPED = BOTH.add(Register.flag("Mapping known").forHints());

    static final Layout UC1609 = BOTH.extend(1);
    static final Ram UC1609_RAM = UC1609.ram("DDRAM", Uc16xxRegisters.PAGES, 192);
    static final Register UC1609_COMPENSATION =
            UC1609.add(Register.choice("Compensation (TC)", "0 %/K", "-0.05 %/K", "-0.10 %/K", "-0.15 %/K"));
    static final Register UC1609_FRAME_RATE = UC1609.add(
            Register.choice("Frame rate", "76 Hz", "95 Hz", "132 Hz", "168 Hz").resetTo(1));
    static final Register PUMP_CURRENT =
            UC1609.add(Register.choice("Pump current", "0.6 mA", "1.0 mA", "1.4 mA", "2.3 mA")
                    .resetTo(2));
    static final Register MTP_USED = UC1609.add(Register.flag("MTP offset used"));
    static final Register MTP_MASK = UC1609.add(Register.number("MTP mask", 63));

    /** Set if a System Reset has kept a setting that the reset pin would have changed. */
    static final Register KEPT =
            UC1609.add(Register.flag("Kept by System Reset").forHints());

    static final Layout UC1601 = BOTH.extend(1);
    static final Ram UC1601_RAM = UC1601.ram("DDRAM", Uc16xxRegisters.PAGES, 132);
    static final Register UC1601_COMPENSATION =
            UC1601.add(Register.choice("Compensation (TC)", "-0.05 %/K", "-0.10 %/K", "-0.15 %/K", "0 %/K"));
    static final Register UC1601_FRAME_RATE = UC1601.add(Register.choice("Frame rate", "80 Hz", "100 Hz"));
    static final Register LOADING = UC1601.add(Register.choice("Panel loading", "below 15 nF", "15 to 24 nF"));
    static final Register MULTIPLEX =
            UC1601.add(Register.number("Multiplex rate", 3).resetTo(3));

    private Registers() {}
}
