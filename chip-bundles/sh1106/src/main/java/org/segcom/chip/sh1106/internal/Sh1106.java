package org.segcom.chip.sh1106.internal;

import static org.segcom.api.bus.Interval.RESET_PULSE;
import static org.segcom.api.bus.Interval.RESET_RECOVERY;
import static org.segcom.chipkit.PagedModel.PAGE;
import static org.segcom.chipkit.Register.choice;
import static org.segcom.chipkit.oled.OledRegisters.CHARGE_PUMP;
import static org.segcom.chipkit.oled.OledRegisters.COM_PINS;
import static org.segcom.chipkit.oled.OledRegisters.PHASE_1;
import static org.segcom.chipkit.oled.OledRegisters.PHASE_2;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Limit;
import org.segcom.api.controller.Chip;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.Controller;
import org.segcom.api.controller.ProvidesChip;
import org.segcom.api.controller.Rating;
import org.segcom.api.controller.Rating.Quantity;
import org.segcom.chipkit.CommonRules;
import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.Layout;
import org.segcom.chipkit.Ram;
import org.segcom.chipkit.Register;
import org.segcom.chipkit.oled.OledRegisters;
import org.segcom.chipkit.oled.OledRules;
import org.segcom.chipkit.oled.Outputs;
import org.segcom.chipkit.oled.PinOrder;

/** The Sino Wealth SH1106: an OLED controller with 132 segments, 64 commons, a charge pump and only page addressing. */
@Component(service = Chip.class)
@ProvidesChip(
        chip = "sh1106",
        modules = {"sh1106-128x64", "sh1106-128x32", "sh1106-128x64-winstar", "sh1106-72x40", "sh1106-64x32"})
public final class Sh1106 extends FamilyChip {
    private static final String PART = "SH1106";
    private static final String DC = PART + " DC Characteristics";
    private static final String RESET = PART + " AC Characteristics (6)";

    private static final Layout LAYOUT = OledRegisters.without(Sh1106Model.sharedLayout(), Sh1106Model.VERTICAL);
    private static final Ram RAM = LAYOUT.ram("Display RAM", 8, 132);
    private static final Register PUMP_VOLTAGE =
            LAYOUT.add(choice("Pump voltage", "6.4 V", "7.4 V", "8 V", "9 V").resetTo(2));

    private static final InstructionTable<Sh1106Model> INSTRUCTIONS = Instructions.shared("--nn nnnn")
            .row("0001 cccc", "Set Higher Column Address", "Sets the high four bits of the column.")
            .does((model, unit, high) -> model.setColumnBits(0xF0, high << 4))
            .row("0011 00vv", "Set Pump Voltage", "Selects a VPP of 6.4, 7.4, 8 or 9 V.")
            .loads(PUMP_VOLTAGE)
            .row("01ll llll", "Set Display Start Line", "Selects the RAM line that the first row shows.")
            .does((model, unit, line) -> model.scrollTo(line))
            .row(
                    "1010 1101 1000 101p",
                    "Set DC-DC Off/On",
                    "With 8B, makes VPP while the display is on; with 8A, does not.")
            .setsUp()
            .loads(CHARGE_PUMP)
            .then(Sh1106Model::converterSet)
            .row("1011 0ppp", "Set Page Address", "Selects the page, from 0 to 7.")
            .loads(PAGE)
            .then(Sh1106Model::addressed)
            .row(
                    "1101 1001 dddd pppp",
                    "Set Discharge/Pre-charge Period",
                    "Sets the clocks of phases 1 and 2, each from 1 to 15.")
            .loads(PHASE_1, PHASE_2)
            .then(model -> model.checkPeriods(/* leastPrecharge= */ 1))
            .row(
                    "1101 1010 000p 0010",
                    "Set Common Pads Hardware Configuration",
                    "Deals the rows to the COM pins in order (02) or to each half in turn (12).")
            .setsUp()
            .loads(COM_PINS)
            .marks(OledRules.COM_LAYOUT)
            .then(Sh1106Model::configured)
            .build();

    public Sh1106() {
        super(
                declaration(),
                INSTRUCTIONS,
                LAYOUT,
                RAM,
                new Outputs(132, 64, List.of(PinOrder.SEQUENTIAL, PinOrder.ALTERNATIVE)));
    }

    @Override
    public List<BusProfile> profiles(double vdd) {
        return Buses.of(PART, vdd, /* strobesSlowDown= */ true);
    }

    @Override
    boolean isTransposed() {
        return false;
    }

    @Override
    int identity() {
        return 0x38 << Controller.UNCERTAIN_SHIFT;
    }

    private static ChipInfo.Builder declaration() {
        return ChipInfo.builder("sh1106", PART, new ChipInfo.Supply(1.65, 3.3, 3.5, DC))
                .reset(
                        ChipInfo.ResetPin.LEVEL,
                        Limit.ns(RESET_PULSE, "tRW", 5000, RESET),
                        Limit.ns(RESET_RECOVERY, "tR", 1000, RESET))
                .ratings(
                        Rating.of(Quantity.VDD2, 3, 4.2, DC),
                        Rating.of(Quantity.VLCD, 6.4, 14, DC),
                        Rating.of(Quantity.TEMPERATURE, -40, 85, PART + " Absolute Maximum Rating"))
                .startUp(
                        0xAE, 0xD5, 0x50, 0xA8, 0x3F, 0xD3, 0x00, 0x40, 0xAD, 0x8B, 0x32, 0xA1, 0xC8, 0xDA, 0x12, 0x81,
                        0x80, 0xD9, 0x22, 0xDB, 0x35, 0xA4, 0xA6, 0xAF)
                .rules(CommonRules.merge(
                        Sh1106Rules.citing(PART, /* multiplexCommand= */ 9, /* endCommand= */ 20),
                        OledRules.COM_LAYOUT.citing(PART + " commands 9 and 17"),
                        CommonRules.WRITE_LOST.citing(PART + " command 2")));
    }
}
