package org.segcom.chiptest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.controller.Chip;

/** The contract passes a sound chip, and each of its checks catches the fault that it is there for. */
class ChipContractTest extends ChipContract {
    private ContractBreakingChip.Fault fault = ContractBreakingChip.Fault.NONE;

    @Override
    protected Chip chip() {
        return new ContractBreakingChip(fault);
    }

    @ParameterizedTest
    @CsvSource({
        "SHARED_STATE, sameTrafficGivesSameResult, Reads differ between two runs",
        "RESET_FORGOTTEN, resetRestoresRegistersAndKeepsRam, A reset does not give",
        "LOOKING_CHANGES, lookingChangesNothing, An inspection changes",
        "STATE_NOT_SAVED, restoredModelCarriesOnAlike, Reads differ after a restore",
        "THROWS, survivesAnyBytesAndReportsOnlyDeclaredRules, IllegalStateException",
        "UNDECLARED_RULE, survivesAnyBytesAndReportsOnlyDeclaredRules, not among the chip's rules",
        "SILENT_STORE, everyWriteToRamIsAnnounced, ControllerContext.stored",
        "GLASS_TOO_WIDE, declarationsAreConsistent, lines that the chip does not drive"
    })
    void faultIsCaught(ContractBreakingChip.Fault planted, String check, String failure) throws NoSuchMethodException {
        fault = planted;
        Method method = ChipContract.class.getMethod(check);
        assertThatThrownBy(() -> method.invoke(this))
                .isInstanceOf(InvocationTargetException.class)
                .cause()
                .satisfies(cause -> assertThat(cause.toString()).contains(failure));
    }
}
