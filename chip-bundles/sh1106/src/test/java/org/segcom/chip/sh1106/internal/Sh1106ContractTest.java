package org.segcom.chip.sh1106.internal;

import org.segcom.api.controller.Chip;
import org.segcom.chiptest.ChipContract;

class Sh1106ContractTest extends ChipContract {
    @Override
    protected Chip chip() {
        return new Sh1106();
    }
}
