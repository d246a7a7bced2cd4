package org.segcom.api.bus;

/** A stretch between two edges, on which a datasheet may set a minimum. */
public enum Interval {
    /** From the start of a strobe to the start of the next on the same select. */
    CYCLE,
    /** The overlap of a write strobe with its chip select. */
    WRITE_PULSE,
    /** The overlap of a read strobe with its chip select. */
    READ_PULSE,
    /** From the end of a write strobe to the start of the next strobe on the same select. */
    WRITE_IDLE,
    /** From the end of a read strobe to the start of the next strobe on the same select. */
    READ_IDLE,
    /** From A0 or RW to the start of the strobe, or to the eighth clock. */
    ADDRESS_SETUP,
    /** From the end of the strobe, or the eighth clock, to A0 or RW. */
    ADDRESS_HOLD,
    /** From data to the end of the strobe, or to the rising clock. */
    DATA_SETUP,
    /** From the end of the strobe, or the clock edge that the bus names, to data. */
    DATA_HOLD,
    CLOCK_PERIOD,
    CLOCK_HIGH,
    CLOCK_LOW,
    /** From select to the first rising clock. */
    SELECT_SETUP,
    /** From the last rising clock, or the end of a write strobe, to the end of select. */
    SELECT_HOLD,
    /** From the rising clock to a repeated START. */
    START_SETUP,
    /** From START to the falling clock. */
    START_HOLD,
    /** From the rising clock to STOP. */
    STOP_SETUP,
    /** From STOP to START. */
    BUS_FREE,
    /** The width of a reset pulse. */
    RESET_PULSE,
    /** From a reset to the first access other than a status read. */
    RESET_RECOVERY,
    /** From an instruction to the next access other than a status read. */
    EXECUTION,
    /**
     * From the start of a read strobe, or the clock edge at which a bit appears, until the host takes the data. In a
     * capture that is the end of the strobe, or the rising clock.
     */
    READ_ACCESS,
    /** From switching the display off, or a reset, until a supply goes. */
    DISCHARGE,
    /** From the end of a select to the start of the next, on a clocked serial bus. */
    SELECT_IDLE
}
