package org.segcom.chip.ssd1306.internal;

import org.segcom.chiptest.ChipContract;
import org.segcom.api.controller.Chip;

class Ssd1306ContractTest extends ChipContract {
    @Override
    protected Chip chip() {
        return new Ssd1306();
    }
}
