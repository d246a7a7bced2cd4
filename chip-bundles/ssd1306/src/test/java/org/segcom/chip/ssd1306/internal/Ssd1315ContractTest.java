package org.segcom.chip.ssd1306.internal;

import org.segcom.api.controller.Chip;
import org.segcom.chiptest.ChipContract;

class Ssd1315ContractTest extends ChipContract {
    @Override
    protected Chip chip() {
        return new Ssd1315();
    }
}
