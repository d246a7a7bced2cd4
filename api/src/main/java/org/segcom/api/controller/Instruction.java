package org.segcom.api.controller;

/**
 * A row of a chip's instruction table.
 *
 * @param set the instruction set that it belongs to, or empty if the chip has only one
 * @param code the command byte with its operand and ignored bits clear
 * @param mask the bits of the byte that must equal the code
 * @param parameters how many bytes it takes as parameters
 * @param effect what it does, as a sentence
 * @param sent how the parameters are sent
 * @param dataFollows true if the data after it goes to RAM, on a chip that otherwise takes data as parameters
 */
public record Instruction(
        String set, String name, int code, int mask, int parameters, String effect, Sent sent, boolean dataFollows) {

    /** How parameters reach the chip. */
    public enum Sent {
        /** After the command, with A0 low. */
        AS_COMMANDS,
        /** After the command, with A0 high. */
        AS_DATA,
        /** Before the command, with A0 high. */
        FIRST
    }

    /** Makes a row whose parameters are sent as commands. */
    public Instruction(String set, String name, int code, int mask, int parameters, String effect) {
        this(set, name, code, mask, parameters, effect, Sent.AS_COMMANDS, false);
    }

    /** Returns how many of the command bytes after it are its parameters. */
    public int commandParameters() {
        return sent == Sent.AS_COMMANDS ? parameters : 0;
    }

    public boolean matches(int command) {
        return (command & mask) == code;
    }
}
