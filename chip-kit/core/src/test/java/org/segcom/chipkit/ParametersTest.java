package org.segcom.chipkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.Instruction;
import org.segcom.api.finding.Rule;
import org.segcom.api.panel.Drive;

/** The three ways in which chips take parameters. */
class ParametersTest {
    private static final Layout LAYOUT = new Layout(1);
    private static final Register FIRST = LAYOUT.add(Register.number("First", 0xFFFF));
    private static final Register LAST = LAYOUT.add(Register.number("Last", 0xFF));
    private static final String WINDOW = "0010 1010 ffffffff ffffffff llllllll";

    private final List<String> rules = new ArrayList<>();

    @Test
    void asCommands() {
        Windowed model = model(Instruction.Sent.AS_COMMANDS);

        IntStream.of(0x2A, 0x01, 0x2A).forEach(value -> model.command(0, value));
        assertThat(model.awaitsParameter(0)).isTrue();
        assertThat(model.describe(0, 7)).isEqualTo("Window: First 298, Last 7");
        model.command(0, 7);

        assertThat(model.window()).containsExactly(0x012A, 7);
        assertThat(rules).isEmpty();
    }

    @Test
    void asDataWhichReachesRamOnlyOnceAnInstructionOpensIt() {
        Windowed model = model(Instruction.Sent.AS_DATA);

        model.command(0, 0x2A);
        IntStream.of(1, 2, 3, 4).forEach(value -> model.write(0, value));
        model.command(0, 0x2C);
        model.write(0, 5);

        assertThat(model.window()).containsExactly(0x0102, 3);
        assertThat(model.stored).containsExactly(5);
        assertThat(rules).containsExactly("data-unexpected");
    }

    @Test
    void aCommandCutsShortThoseSentAsData() {
        Windowed model = model(Instruction.Sent.AS_DATA);

        model.command(0, 0x2A);
        model.write(0, 1);
        model.command(0, 0x2C);

        assertThat(model.window()).containsExactly(0, 0);
        assertThat(rules).containsExactly("parameters-short");
    }

    @Test
    void beforeTheCommand() {
        Windowed model = model(Instruction.Sent.FIRST);

        IntStream.of(1, 2, 3).forEach(value -> model.write(0, value));
        model.command(0, 0x2A);

        assertThat(model.window()).containsExactly(0x0102, 3);
        assertThat(rules).isEmpty();
    }

    private Windowed model(Instruction.Sent sent) {
        InstructionTable<Windowed> table = InstructionTable.<Windowed>builder()
                .row(WINDOW, "Window", "")
                .sent(sent)
                .loads(FIRST, LAST)
                .row("0010 1100", "Write", "")
                .dataFollows()
                .build();
        ControllerContext context = (ControllerContext) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {ControllerContext.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("report")) {
                        rules.add(((Rule) arguments[0]).id());
                    }
                    return null;
                });
        return new Windowed(table, context);
    }

    private static final class Windowed extends Model<Windowed> {
        final List<Integer> stored = new ArrayList<>();
        private final InstructionTable<Windowed> table;

        Windowed(InstructionTable<Windowed> table, ControllerContext context) {
            super(
                    ChipInfo.builder("windowed", "W", new ChipInfo.Supply(3, 3, 3, ""))
                            .instructions(table.instructions())
                            .build(),
                    LAYOUT,
                    context);
            this.table = table;
        }

        List<Integer> window() {
            return List.of(get(FIRST), get(LAST));
        }

        @Override
        protected InstructionTable<Windowed> instructions() {
            return table;
        }

        @Override
        public void write(int unit, int value) {
            if (!takenAsParameter(unit, value)) {
                stored.add(value);
            }
        }

        @Override
        public int status(int unit, Readiness readiness) {
            return 0;
        }

        @Override
        public int read(int unit) {
            return 0;
        }

        @Override
        public void assumeDisplayOn() {}

        @Override
        public Drive drive(boolean blinkPhase) {
            return Drive.builder(1, 1, Drive.Mode.OFF).build();
        }
    }
}
