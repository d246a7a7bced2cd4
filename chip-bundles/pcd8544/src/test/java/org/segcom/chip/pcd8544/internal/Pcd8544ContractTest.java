package org.segcom.chip.pcd8544.internal;

import org.segcom.api.controller.Chip;
import org.segcom.chiptest.ChipContract;

class Pcd8544ContractTest extends ChipContract {
    @Override
    protected Chip chip() {
        return new Pcd8544();
    }
}
