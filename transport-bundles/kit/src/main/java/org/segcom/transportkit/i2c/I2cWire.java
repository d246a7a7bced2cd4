package org.segcom.transportkit.i2c;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.segcom.api.InputException;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.finding.Rule;
import org.segcom.api.transport.Decoder;
import org.segcom.api.transport.DecoderContext;
import org.segcom.api.transport.Encoder;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.Pin;
import org.segcom.api.transport.PinCheck;
import org.segcom.api.transport.WireFormat;
import org.segcom.transportkit.BusRules;
import org.segcom.transportkit.Framing;
import org.segcom.transportkit.PinSurvey;
import org.segcom.transportkit.Pinout;
import org.segcom.transportkit.SilentContext;
import org.segcom.transportkit.Wire;

/**
 * I2C with 7-bit addresses. As a {@link Wire}, it takes the addresses from the chip's profile and gives a framing the
 * bytes. An adapter, which has addresses of its own, uses the forms that take an {@link I2cDevice}.
 */
public final class I2cWire implements Wire {
    static final Pinout PINS = Pinout.of(Pinout.SCL, Pin.of("SDA", "SDAIN", "DATA", "DAT"), Pinout.RESET);
    static final int SCL = PINS.mask("SCL");
    static final int SDA = PINS.mask("SDA");

    @Override
    public Pinout pinout() {
        return PINS;
    }

    @Override
    public WireFormat format() {
        return new WireFormat(
                WireFormat.Kind.I2C,
                Byte.SIZE,
                Map.of(WireFormat.Role.CLOCK, "SCL", WireFormat.Role.DATA_IN, "SDA"),
                false);
    }

    @Override
    public PinCheck check(Link link, Framing framing) {
        // An address that the chip cannot have is refused here, before any traffic.
        if (link.settings().containsKey(WireFormat.I2C_ADDRESS)) {
            ChipAddress unused = new ChipAddress(link);
        }
        return check(link);
    }

    public PinCheck check(Link link) {
        PinSurvey survey = new PinSurvey(PINS, link);
        survey.require("SCL");
        survey.require("SDA");
        survey.reset();
        if (link.selects() > 1) {
            survey.assume("On I2C, only chip 1 gets traffic.");
        }
        return survey.result();
    }

    @Override
    public Decoder decoder(Link link, Framing framing, DecoderContext context) {
        ChipAddress address = new ChipAddress(link);
        Decoder decoder = decoder(link, new FramedChip(link, address, framing, context), context);
        return link.recorded() && !address.isSettled()
                ? new AddressFinder(address, device -> decoder(link, device, new SilentContext()), decoder)
                : decoder;
    }

    public Decoder decoder(Link link, I2cDevice device, DecoderContext context) {
        return new I2cDecoder(check(link).used(), link, device, context);
    }

    @Override
    public Encoder encoder(Link link, Framing framing, long period, Consumer<EdgeBatch> edges) {
        ChipAddress chip = new ChipAddress(link);
        return new I2cEncoder(link, framing, lines -> chip.of((lines & Framing.A0) != 0), period, edges);
    }

    /** Makes an encoder for a device with one address. */
    public Encoder encoder(Link link, Framing framing, int address, long period, Consumer<EdgeBatch> edges) {
        return new I2cEncoder(link, framing, lines -> address, period, edges);
    }

    @Override
    public List<Rule> rules() {
        return List.of(
                AddressHints.WRONG_ADDRESS,
                AddressHints.SHIFTED_ADDRESS,
                AddressHints.NO_ACKNOWLEDGE,
                AddressHints.NO_TRANSFER,
                BusRules.LINE_STUCK,
                BusRules.BYTE_CUT_SHORT);
    }

    /**
     * Reads the setting {@link WireFormat#I2C_ADDRESS}.
     *
     * @param possible tells whether the device can be at an address
     * @param described names those addresses
     * @throws InputException if the text is not one of them
     */
    public static int address(String text, IntPredicate possible, String described) {
        Matcher hex = Pattern.compile("(?i)(?:0x)?(\\p{XDigit}{2})").matcher(text);
        int address = hex.matches() ? Integer.parseInt(hex.group(1), 16) : 0;
        if (!possible.test(address)) {
            throw new InputException(WireFormat.I2C_ADDRESS + "=" + text + ": write the 7-bit address in hex, "
                    + described
                    + (possible.test(address >> 1) ? "; " + text + " is the 8-bit form of " + hex(address >> 1) : ""));
        }
        return address;
    }

    /** Returns the option that puts a display at an address. */
    public static String optionFor(int address) {
        return "--map " + WireFormat.I2C_ADDRESS + "=" + hex(address);
    }

    /** Writes an address for a message, such as {@code 0x3C}. */
    public static String hex(int address) {
        return String.format(Locale.ROOT, "0x%02X", address);
    }
}
