package org.segcom.chip.hd44780.internal;

import org.segcom.api.controller.Chip;
import org.segcom.chiptest.ChipContract;

class Hd44780ContractTest extends ChipContract {
    @Override
    protected Chip chip() {
        return new Hd44780();
    }
}
