package org.segcom.chip.t6963.internal;

import org.segcom.api.controller.Chip;
import org.segcom.chiptest.ChipContract;

class T6963ContractTest extends ChipContract {
    @Override
    protected Chip chip() {
        return new T6963();
    }
}
