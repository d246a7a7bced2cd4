package org.segcom.chip.st7565.internal;

import org.segcom.api.controller.Chip;
import org.segcom.chiptest.ChipContract;

class St7565ContractTest extends ChipContract {
    @Override
    protected Chip chip() {
        return new St7565();
    }
}
