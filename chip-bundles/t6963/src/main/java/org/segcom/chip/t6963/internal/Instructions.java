package org.segcom.chip.t6963.internal;

import static org.segcom.chip.t6963.internal.Registers.ADDRESS;
import static org.segcom.chip.t6963.internal.Registers.AND;
import static org.segcom.chip.t6963.internal.Registers.ATTRIBUTES;
import static org.segcom.chip.t6963.internal.Registers.AUTO_READ;
import static org.segcom.chip.t6963.internal.Registers.AUTO_WRITE;
import static org.segcom.chip.t6963.internal.Registers.BLINK;
import static org.segcom.chip.t6963.internal.Registers.CURSOR;
import static org.segcom.chip.t6963.internal.Registers.CURSOR_PATTERN;
import static org.segcom.chip.t6963.internal.Registers.CURSOR_X;
import static org.segcom.chip.t6963.internal.Registers.CURSOR_Y;
import static org.segcom.chip.t6963.internal.Registers.EXOR;
import static org.segcom.chip.t6963.internal.Registers.EXTERNAL;
import static org.segcom.chip.t6963.internal.Registers.GRAPHIC;
import static org.segcom.chip.t6963.internal.Registers.GRAPHIC_AREA;
import static org.segcom.chip.t6963.internal.Registers.GRAPHIC_HOME;
import static org.segcom.chip.t6963.internal.Registers.OFFSET;
import static org.segcom.chip.t6963.internal.Registers.OR;
import static org.segcom.chip.t6963.internal.Registers.TEXT;
import static org.segcom.chip.t6963.internal.Registers.TEXT_AREA;
import static org.segcom.chip.t6963.internal.Registers.TEXT_HOME;

import org.segcom.api.controller.Instruction.Sent;
import org.segcom.chipkit.InstructionTable;

/** The datasheet's Command Definitions. Parameters are sent as data, before their command. */
final class Instructions {
    static final int AUTO_RESET = 0xB2;

    private static final String LOW_HIGH = " llll llll hhhh hhhh";

    static final InstructionTable<T6963Model> TABLE = InstructionTable.<T6963Model>builder()
            .row("0010 0001 -xxx xxxx ---y yyyy", "Set Cursor Pointer", "Takes the cursor's column and line.")
            .sent(Sent.FIRST)
            .loads(CURSOR_X, CURSOR_Y)
            .then(T6963Model::checkCursor)
            .row("0010 0010 ---o oooo 0000 0000", "Set Offset Register", "Takes the 2 KB block of the CG RAM, and 00.")
            .sent(Sent.FIRST)
            .loads(OFFSET)
            .setsUp()
            .row("0010 0100" + LOW_HIGH, "Set Address Pointer", "Takes the address for data, low byte first.")
            .sent(Sent.FIRST)
            .then(model -> model.loadAddress(ADDRESS))
            .row("0100 0000" + LOW_HIGH, "Set Text Home Address", "Takes the address of the top left character.")
            .sent(Sent.FIRST)
            .then(model -> model.loadAddress(TEXT_HOME))
            .row("0100 0001 cccc cccc 0000 0000", "Set Text Area", "Takes the bytes from line to line, and 00.")
            .sent(Sent.FIRST)
            .loads(TEXT_AREA)
            .setsUp()
            .marks(T6963Rules.AREA_MISFIT)
            .row("0100 0010" + LOW_HIGH, "Set Graphic Home Address", "Takes the address of the top left dots.")
            .sent(Sent.FIRST)
            .then(model -> model.loadAddress(GRAPHIC_HOME))
            .row("0100 0011 cccc cccc 0000 0000", "Set Graphic Area", "Takes the bytes from row to row, and 00.")
            .sent(Sent.FIRST)
            .loads(GRAPHIC_AREA)
            .setsUp()
            .marks(T6963Rules.AREA_MISFIT)
            .row("1000 c000", "OR Mode", "Shows the dots of either layer. With 8 added, all glyphs come from RAM.")
            .loads(EXTERNAL)
            .then(model -> model.combine(OR))
            .row("1000 c001", "EXOR Mode", "Shows the dots that only one layer has.")
            .loads(EXTERNAL)
            .then(model -> model.combine(EXOR))
            .row("1000 c011", "AND Mode", "Shows the dots that both layers have.")
            .loads(EXTERNAL)
            .then(model -> model.combine(AND))
            .row("1000 c100", "Text Attribute Mode", "Makes the graphic area hold an attribute for each character.")
            .loads(EXTERNAL)
            .then(model -> model.combine(ATTRIBUTES))
            .row("1001 gtcb", "Display Mode", "Switches graphics (8), text (4), the cursor (2) and its blinking (1).")
            .loads(GRAPHIC, TEXT, CURSOR, BLINK)
            .marks(T6963Rules.LAYER_OFF)
            .then(T6963Model::displaySwitched)
            .row("1010 0nnn", "Cursor Pattern Select", "Makes the cursor 1 to 8 lines high.")
            .loads(CURSOR_PATTERN)
            .row("1011 0000", "Set Data Auto Write", "Sends all further data to RAM, stepping the address pointer.")
            .dataFollows()
            .then(model -> model.setAuto(AUTO_WRITE))
            .row("1011 0001", "Set Data Auto Read", "Answers all further reads from RAM, stepping the pointer.")
            .then(model -> model.setAuto(AUTO_READ))
            .row("1011 0010", "Auto Reset", "Ends auto mode, in which no other command is taken.")
            .then(model -> model.setAuto(0))
            .row("1100 0000 dddd dddd", "Data Write and Increment", "Writes its parameter, and steps the pointer up.")
            .sent(Sent.FIRST)
            .does((model, unit, data) -> model.writeAndStep(data, 1))
            .row("1100 0001", "Data Read and Increment", "Fetches a byte for the next read, and steps the pointer up.")
            .then(model -> model.fetchAndStep(1))
            .row("1100 0010 dddd dddd", "Data Write and Decrement", "As C0, stepping down.")
            .sent(Sent.FIRST)
            .does((model, unit, data) -> model.writeAndStep(data, -1))
            .row("1100 0011", "Data Read and Decrement", "As C1, stepping down.")
            .then(model -> model.fetchAndStep(-1))
            .row("1100 0100 dddd dddd", "Data Write and Nonvariable", "As C0, leaving the pointer.")
            .sent(Sent.FIRST)
            .does((model, unit, data) -> model.writeAndStep(data, 0))
            .row("1100 0101", "Data Read and Nonvariable", "As C1, leaving the pointer.")
            .then(model -> model.fetchAndStep(0))
            .row("1110 0000", "Screen Peek", "Fetches the combined dots at the pointer's place in the graphic area.")
            .then(T6963Model::screenPeek)
            .row("1110 1000", "Screen Copy", "Copies the combined dots of a row to the graphic area, from the pointer.")
            .then(T6963Model::screenCopy)
            .row("1111 0bbb", "Bit Reset", "Clears one bit of the byte at the pointer.")
            .does((model, unit, bit) -> model.writeBit(bit, 0))
            .row("1111 1bbb", "Bit Set", "Sets one bit of the byte at the pointer.")
            .does((model, unit, bit) -> model.writeBit(bit, 1))
            .build();

    private Instructions() {}
}
