package org.segcom.chipkit.dcs;

import static org.segcom.chipkit.Register.choice;
import static org.segcom.chipkit.Register.flag;
import static org.segcom.chipkit.Register.number;

import org.segcom.api.controller.Controller;
import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.Layout;
import org.segcom.chipkit.Register;

/**
 * The optional commands for a backlight that the chip dims, and for the scan line. Their registers can be read back,
 * and do not change the picture.
 */
public final class Backlight {
    private final Register brightness;
    private final Register control;
    private final Register dimming;
    private final Register light;
    private final Register adaptive;
    private final Register minimum;

    /** Adds the registers to a chip's layout. */
    public Backlight(Layout layout) {
        brightness = layout.add(number("Brightness", 0xFF));
        control = layout.add(flag("Brightness control"));
        dimming = layout.add(flag("Dimming"));
        light = layout.add(flag("Backlight output"));
        adaptive = layout.add(choice("Adaptive brightness", "off", "user interface", "still picture", "moving image"));
        minimum = layout.add(number("Minimum brightness", 0xFF));
    }

    /** Adds the commands to a chip's table. */
    public <M extends DcsModel<M>> InstructionTable.Builder<M> addTo(InstructionTable.Builder<M> rows) {
        return rows.row("0100 0100 **** ***n nnnn nnnn", "Set Tear Scanline", "Pulses the TE output at a line.")
                .then(model -> model.load(DcsRegisters.TEARING, 1))
                .row("0100 0101", "Get Scanline", "Reads the line that is being scanned.")
                .row("0101 0001 bbbb bbbb", "Write Display Brightness", "Sets the duty of the backlight's PWM output.")
                .loads(brightness)
                .row("0101 0010", "Read Display Brightness", "Reads what 51 has set.")
                .row("0101 0011 00c0 dl00", "Write CTRL Display", "Switches brightness control, dimming and backlight.")
                .loads(control, dimming, light)
                .row("0101 0100", "Read CTRL Display", "Reads what 53 has set.")
                .row(
                        "0101 0101 **** 00cc",
                        "Write Adaptive Brightness Control",
                        "Lets the picture dim the backlight. The high bits select any colour enhancement.")
                .loads(adaptive)
                .row("0101 0110", "Read Adaptive Brightness Control", "Reads what 55 has set.")
                .row(
                        "0101 1110 mmmm mmmm",
                        "Write Minimum Brightness",
                        "Limits how far the picture dims the backlight.")
                .loads(minimum)
                .row("0101 1111", "Read Minimum Brightness", "Reads what 5E has set.");
    }

    /** Returns the register of command 5E, which some chips keep through Software Reset. */
    public Register minimum() {
        return minimum;
    }

    /** Tells whether {@link #reply} answers a command. */
    public static boolean answers(int command) {
        return command == 0x52 || command == 0x54 || command == 0x56 || command == 0x5F;
    }

    /** Returns the one byte of an answer, as {@link DcsModel#reply} does. */
    public int reply(DcsModel<?> model, int command) {
        return switch (command) {
            // The chips differ in what they answer while the brightness has no effect.
            case 0x52 ->
                model.is(control) && model.is(DcsRegisters.AWAKE) ? model.value(brightness) : Controller.UNCERTAIN;
            case 0x54 -> model.value(control) << 5 | model.value(dimming) << 3 | model.value(light) << 2;
            case 0x56 -> model.value(adaptive) | 0xF0 << Controller.UNCERTAIN_SHIFT;
            default -> model.value(minimum);
        };
    }
}
