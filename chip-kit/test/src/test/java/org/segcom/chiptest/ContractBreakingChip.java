package org.segcom.chiptest;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.controller.Chip;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.Controller;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.panel.Drive;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.LcdModule;
import org.segcom.chipkit.CommonRules;
import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.Layout;
import org.segcom.chipkit.Model;
import org.segcom.chipkit.Ram;
import org.segcom.chipkit.Register;

/** The smallest of chips, with at most one breach of the contract. */
record ContractBreakingChip(Fault fault) implements Chip {
    enum Fault {
        NONE,
        SHARED_STATE,
        RESET_FORGOTTEN,
        LOOKING_CHANGES,
        STATE_NOT_SAVED,
        THROWS,
        UNDECLARED_RULE,
        SILENT_STORE,
        GLASS_TOO_WIDE
    }

    private static final Layout LAYOUT = new Layout(1);
    private static final Register COLUMN = LAYOUT.add(Register.number("Column", 7));
    private static final Register ON = LAYOUT.add(Register.flag("On"));
    private static final Ram RAM = LAYOUT.ram("RAM", 1, 8);
    private static final AtomicInteger SHARED = new AtomicInteger();
    private static final InstructionTable<FaultyModel> TABLE = InstructionTable.<FaultyModel>builder()
            .row("0000 0ccc", "Column", "Selects the column.")
            .loads(COLUMN)
            .build();

    @Override
    public ChipInfo info() {
        return ChipInfo.builder("faulty", "Faulty", new ChipInfo.Supply(3, 3, 3, ""))
                .instructions(TABLE.instructions())
                .rules(fault == Fault.UNDECLARED_RULE ? List.of() : List.of(CommonRules.UNLISTED_COMMAND))
                .build();
    }

    @Override
    public List<BusProfile> profiles(double vdd) {
        return List.of(BusProfile.of("spi", List.of()));
    }

    @Override
    public List<LcdModule> modules() {
        int width = fault == Fault.GLASS_TOO_WIDE ? 9 : 8;
        return List.of(new LcdModule(
                "faulty-8x1",
                "",
                List.of(new LcdModule.Slot("faulty", Map.of(), 0)),
                Glass.of(width, 1),
                1,
                0,
                List.of(new LcdModule.Bond(0, 0, width, 1, 0, 0, 0, 0))));
    }

    @Override
    public Controller create(ControllerContext context) {
        return new FaultyModel(context);
    }

    private final class FaultyModel extends Model<FaultyModel> {
        private int undeclared;

        FaultyModel(ControllerContext context) {
            super(info(), LAYOUT, context);
        }

        @Override
        protected InstructionTable<FaultyModel> instructions() {
            return TABLE;
        }

        @Override
        public void write(int unit, int value) {
            if (fault == Fault.THROWS && value == 0xFF) {
                throw new IllegalStateException();
            }
            if (fault == Fault.SILENT_STORE) {
                context().stored(0);
            } else {
                store(RAM.cell(0, get(COLUMN)), value, 0xFF);
            }
        }

        @Override
        public int read(int unit) {
            return switch (fault) {
                case SHARED_STATE -> SHARED.incrementAndGet() & 0xFF;
                case STATE_NOT_SAVED -> undeclared++ & 0xFF;
                default -> content(RAM.cell(0, get(COLUMN)));
            };
        }

        @Override
        public int status(int unit, Readiness readiness) {
            return get(COLUMN);
        }

        @Override
        public void reset() {
            if (fault != Fault.RESET_FORGOTTEN) {
                super.reset();
            }
        }

        @Override
        public void assumeDisplayOn() {
            set(ON, 1);
        }

        @Override
        public Drive drive(boolean blinkPhase) {
            if (fault == Fault.LOOKING_CHANGES) {
                set(COLUMN, 0);
            }
            return Drive.builder(8, 1, isSet(ON) ? Drive.Mode.ON : Drive.Mode.OFF)
                    .build();
        }
    }
}
