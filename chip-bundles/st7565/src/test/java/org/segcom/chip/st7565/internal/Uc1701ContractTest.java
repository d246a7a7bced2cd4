package org.segcom.chip.st7565.internal;

import org.segcom.api.controller.Chip;
import org.segcom.chiptest.ChipContract;

class Uc1701ContractTest extends ChipContract {
    @Override
    protected Chip chip() {
        return new Uc1701();
    }
}
