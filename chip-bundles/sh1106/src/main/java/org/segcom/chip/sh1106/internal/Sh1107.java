package org.segcom.chip.sh1106.internal;

import static org.segcom.api.bus.Interval.RESET_PULSE;
import static org.segcom.api.bus.Interval.RESET_RECOVERY;
import static org.segcom.chipkit.PagedModel.PAGE;
import static org.segcom.chipkit.Register.number;
import static org.segcom.chipkit.oled.OledRegisters.CHARGE_PUMP;
import static org.segcom.chipkit.oled.OledRegisters.COM_PINS;
import static org.segcom.chipkit.oled.OledRegisters.MULTIPLEX;
import static org.segcom.chipkit.oled.OledRegisters.PHASE_1;
import static org.segcom.chipkit.oled.OledRegisters.PHASE_2;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Limit;
import org.segcom.api.controller.Chip;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.ProvidesChip;
import org.segcom.api.controller.Rating;
import org.segcom.api.controller.Rating.Quantity;
import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.Layout;
import org.segcom.chipkit.Ram;
import org.segcom.chipkit.Register;
import org.segcom.chipkit.oled.OledRegisters;
import org.segcom.chipkit.oled.Outputs;
import org.segcom.chipkit.oled.PinOrder;

/** The Sino Wealth SH1107: 128 segments and 128 commons, where each column of RAM drives a common. */
@Component(service = Chip.class)
@ProvidesChip(
        chip = "sh1107",
        modules = {
            "sh1107-64x128",
            "sh1107-128x128",
            "sh1107-128x128-generic",
            "sh1107-96x96",
            "sh1107-80x128",
            "sh1107-96x96-hjr-oel1m0201"
        })
public final class Sh1107 extends FamilyChip {
    private static final String PART = "SH1107";
    private static final String DC = PART + " DC Characteristics";
    private static final String RESET = PART + " AC Characteristics (6)";

    private static final Layout LAYOUT =
            OledRegisters.without(Sh1106Model.sharedLayout(), COM_PINS).resetting(MULTIPLEX, 127);
    private static final Ram RAM = LAYOUT.ram("Display RAM", 16, 128);
    private static final Register SWITCH_FREQUENCY = LAYOUT.add(number("Switch frequency", 7));

    private static final InstructionTable<Sh1106Model> INSTRUCTIONS = Instructions.shared("-nnn nnnn")
            .row("0001 0ccc", "Set Higher Column Address", "Sets the high three bits of the column.")
            .does((model, unit, high) -> model.setColumnBits(0xF0, high << 4))
            .row("0010 000v", "Set Memory Addressing Mode", "Makes each access step the column (20) or the page (21).")
            .loads(Sh1106Model.VERTICAL)
            .row(
                    "1010 1101 1000 fffp",
                    "Set DC-DC",
                    "Sets the converter's frequency. With bit 0 set, it makes VPP while the display is on.")
            .setsUp()
            .loads(SWITCH_FREQUENCY, CHARGE_PUMP)
            .then(Sh1106Model::converterSet)
            .row("1011 pppp", "Set Page Address", "Selects the page, from 0 to 15.")
            .loads(PAGE)
            .then(Sh1106Model::addressed)
            .row(
                    "1101 1001 dddd pppp",
                    "Set Discharge/Pre-charge Period",
                    "Sets the clocks of phase 1, from 1 to 15, and of phase 2.")
            .loads(PHASE_1, PHASE_2)
            .then(model -> model.checkPeriods(/* leastPrecharge= */ 0))
            .row("1101 1100 -lll llll", "Set Display Start Line", "Selects the RAM column that the first common shows.")
            .does((model, unit, line) -> model.scrollTo(line))
            .build();

    public Sh1107() {
        super(declaration(), INSTRUCTIONS, LAYOUT, RAM, new Outputs(128, 128, List.of(PinOrder.SEQUENTIAL)));
    }

    @Override
    public List<BusProfile> profiles(double vdd) {
        return Buses.of(PART, vdd, /* strobesSlowDown= */ false);
    }

    @Override
    boolean isTransposed() {
        return true;
    }

    @Override
    int identity() {
        return 0x07;
    }

    private static ChipInfo.Builder declaration() {
        return ChipInfo.builder("sh1107", PART, new ChipInfo.Supply(1.65, 3.3, 3.5, DC))
                .reset(
                        ChipInfo.ResetPin.LEVEL,
                        Limit.ns(RESET_PULSE, "tRW", 10_000, RESET),
                        Limit.ns(RESET_RECOVERY, "tR", 2000, RESET))
                .ratings(
                        Rating.of(Quantity.VDD2, 2.4, 3.5, DC),
                        Rating.of(Quantity.VLCD, 7, 16.5, DC),
                        Rating.of(Quantity.TEMPERATURE, -40, 85, PART + " Absolute Maximum Rating"))
                .startUp(
                        0xAE, 0xDC, 0x00, 0x81, 0x80, 0x20, 0xA0, 0xC0, 0xA8, 0x7F, 0xD3, 0x60, 0xD5, 0x50, 0xD9, 0x22,
                        0xDB, 0x35, 0xAD, 0x81, 0xA4, 0xA6, 0xAF)
                .rules(Sh1106Rules.citing(PART, /* multiplexCommand= */ 6, /* endCommand= */ 19));
    }
}
