package org.segcom.chipkit.oled;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.segcom.api.controller.Instruction;
import org.segcom.chipkit.Layout;
import org.segcom.chipkit.Model;
import org.segcom.chipkit.Ram;
import org.segcom.chipkit.Register;

/**
 * The facts in which the chips of a {@link WindowModel} differ.
 *
 * @param layout from {@link WindowRegisters#layout}
 * @param ram one cell for each dot; cell n of a row drives segment n
 * @param depth the register that selects one of the packings, or null if there is only one
 * @param sent how parameters come. A chip that takes them as data needs 5C to write RAM, and 5D to read it.
 * @param multiplex the code of the command that sets the multiplex ratio
 * @param normalMode the code of the command that shows the RAM as it is: A4 or A6. The other one blanks the glass.
 */
public record WindowDesign(
        Layout layout,
        Ram ram,
        List<DotPacking> packings,
        @Nullable Register depth,
        Remap remap,
        Instruction.Sent sent,
        int multiplex,
        int normalMode) {

    /**
     * The parameters of command A0.
     *
     * @param bits as in an instruction table, with a letter for each field
     * @param fields the register of each, from the left
     * @param mirrorsDots true if the column re-map also reverses the dots within an address
     */
    public record Remap(String bits, List<Register> fields, boolean mirrorsDots) {
        public Remap {
            fields = List.copyOf(fields);
        }

        /** Returns the command that gives the fields these values, such as {@code A0 14 11}. */
        String command(ToIntFunction<Register> values) {
            String packed = bits.replace(" ", "");
            int word = 0;
            int field = 0;
            for (int at = 0; at < packed.length(); at++) {
                char symbol = packed.charAt(at);
                word = word << 1 | (symbol == '1' ? 1 : 0);
                if (Character.isLetter(symbol) && packed.lastIndexOf(symbol) == at) {
                    word |= values.applyAsInt(fields.get(field++));
                }
            }
            StringJoiner text = new StringJoiner(" ", "A0 ", "");
            for (int shift = packed.length() - Byte.SIZE; shift >= 0; shift -= Byte.SIZE) {
                text.add(Model.hex(word >> shift));
            }
            return text.toString();
        }
    }

    public WindowDesign {
        packings = List.copyOf(packings);
    }

    int dotsInColumn() {
        return packings.get(0).dots();
    }

    /** Returns how many column addresses there are. */
    int columns() {
        return ram.columns() / dotsInColumn();
    }

    boolean takesParametersAsData() {
        return sent == Instruction.Sent.AS_DATA;
    }

    Outputs outputs() {
        return new Outputs(
                ram.columns(),
                ram.rows(),
                remap.fields().contains(WindowRegisters.COM_HALVES)
                        ? PinOrder.ALL
                        : List.of(PinOrder.SEQUENTIAL, PinOrder.ALTERNATIVE));
    }
}
