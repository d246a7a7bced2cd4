package org.segcom.chip.st7735.internal;

import org.segcom.api.controller.Chip;
import org.segcom.chiptest.ChipContract;

class St7735ContractTest extends ChipContract {
    @Override
    protected Chip chip() {
        return new St7735();
    }
}
