package org.segcom.itest.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.segcom.api.bus.ActiveHighSelects;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.TransferEnds;
import org.segcom.api.capture.Source;
import org.segcom.api.controller.Chip;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.Controller;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.ModuleFiles;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.launcher.Segcom;

/** Up to eight selects, their polarity, and the ends of transfers. */
class SelectsTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"8080", "6800", "spi"})
    void eachOfEightChipsIsReachedByItsOwnPin(String bus) throws IOException {
        StringBuilder module = new StringBuilder("format = 1\nsize = 8 x 8\n" + "chip = st7525\n".repeat(8));
        StringBuilder trace = new StringBuilder();
        for (int chip = 1; chip <= 8; chip++) {
            module.append("bond = x %d, seg 0 of chip %d\n".formatted(chip - 1, chip));
            trace.append("select %d\ncmd AF\ndata %02X\n".formatted(chip, 1 << (chip - 1)));
        }
        Path file = Files.writeString(folder.resolve("eight.module"), module);
        Path diagonal = Files.writeString(folder.resolve("diagonal.pbm"), "P1\n8 8\n" + "100000000".repeat(7) + "1\n");

        String vcd = Product.pipe(trace.toString(), "encode", "-", "--module", file, "--bus", bus)
                .out();
        Product.Run run = Product.pipe(vcd, "replay", "-", "--module", file, "--expect", diagonal);

        assertThat(vcd).contains(bus.equals("6800") ? " E8 " : " CS8 ");
        assertThat(run.status()).as(run.err()).isZero();
    }

    @Test
    void aThirdChipMayHaveStrobesOfItsOwn() {
        String module = "format = 1\nsize = 1 x 8\n" + "chip = s4525\n".repeat(3) + "bond = seg 0 of chip 3";
        SessionOptions options = SessionOptions.DEFAULTS.withModule(
                Product.SEGCOM.service(ModuleFiles.class).read(Source.of("three.module", module)));
        Wave wave = PinFirmware.write(PinFirmware.write(new Wave("WR=1 WR1=1 WR2=1 A0=0 D=00"), 0, "B8 AF"), 1, "0F");

        assertThat(Product.replay(options, wave.vcd().replaceAll("WR\\b", "WR3"))
                        .screen()
                        .frame()
                        .darkDots())
                .isEqualTo(4);
    }

    @Test
    void theUserMayTakeAChannelInverted() {
        SessionOptions options =
                SessionOptions.of("st7525-192x64").withBus("spi").withMap(Map.of("CS", "!CS"));

        assertThat(Product.replay(options, selectedWhileHigh()).screen().frame().darkDots())
                .isEqualTo(2);
    }

    @Test
    void aChipMayHaveAnActiveHighSelectAndHearOfEachTransfersEnd() throws InvalidSyntaxException {
        List<String> calls = new ArrayList<>();
        try (Segcom segcom = Segcom.start()) {
            BundleContext context = segcom.context();
            Chip original =
                    context.getService(context.getServiceReferences(Chip.class, "(segcom.modules=st7525-192x64)")
                            .iterator()
                            .next());
            context.getServiceReferences(Chip.class, null)
                    .forEach(reference ->
                            assertThat(reference.getProperty("segcom.chip")).isNotNull());
            context.registerService(Chip.class, new Latching(original, calls), null);

            try (Session session =
                    segcom.open(SessionOptions.of("latching").withBus("spi").withoutHistory())) {
                session.load(Source.of("input", selectedWhileHigh()));
            }
        }

        assertThat(calls).containsExactly("command", "endTransfer", "write", "write", "endTransfer");
    }

    private static String selectedWhileHigh() {
        Wave wave = new Wave("SCL=0 SDA=0 A0=0 CS=0");
        PinFirmware.clocks(wave.set("CS=1").pass(PinFirmware.STEP), PinFirmware.bits("AF"))
                .set("CS=0 A0=1")
                .pass(PinFirmware.STEP);
        return PinFirmware.clocks(wave.set("CS=1").pass(PinFirmware.STEP), PinFirmware.bits("01 01"))
                .set("CS=0")
                .vcd();
    }

    /** A chip that differs from another only in its profiles, and notes what reaches its model. */
    private record Latching(Chip original, List<String> calls) implements Chip {
        @Override
        public ChipInfo info() {
            return ChipInfo.builder("latching", "L", original.info().supply()).build();
        }

        @Override
        public List<BusProfile> profiles(double vdd) {
            return List.of(BusProfile.of("spi", List.of())
                    .withOption(new ActiveHighSelects(Set.of("CS")))
                    .withOption(new TransferEnds()));
        }

        @Override
        public List<LcdModule> modules() {
            LcdModule glass = original.modules().get(0);
            return List.of(new LcdModule(
                    "latching",
                    "",
                    List.of(new LcdModule.Slot("latching", Map.of(), 0)),
                    glass.glass(),
                    glass.duty(),
                    0,
                    glass.bonds()));
        }

        @Override
        public Controller create(ControllerContext context) {
            Controller model = original.create(context);
            return (Controller) Proxy.newProxyInstance(
                    getClass().getClassLoader(), new Class<?>[] {Controller.class}, (proxy, method, arguments) -> {
                        if (method.getName().matches("command|write|endTransfer")) {
                            calls.add(method.getName());
                        }
                        return method.getName().equals("writeRun")
                                ? Integer.valueOf(0)
                                : method.invoke(model, arguments);
                    });
        }
    }
}
