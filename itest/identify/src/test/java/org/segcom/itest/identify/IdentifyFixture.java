package org.segcom.itest.identify;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.capture.Capture;
import org.segcom.api.capture.Captures;
import org.segcom.api.capture.Channel;
import org.segcom.api.capture.PinCapture;
import org.segcom.api.capture.Source;
import org.segcom.api.controller.Chip;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.finding.Finding;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.Mirror;
import org.segcom.api.picture.Pictures;
import org.segcom.api.session.Catalog;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Sessions;
import org.segcom.api.tool.Identifier;
import org.segcom.api.tool.Stimulus;
import org.segcom.launcher.Segcom;

/** A running segcom with the example chip added, which makes cases and judges the answers to them. */
final class IdentifyFixture implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("segcom.root"));
    static final Path CORPUS = Path.of(System.getProperty("segcom.corpus"));

    /** The generator has firmware for these. The others are judged on the corpus's drivers and real hardware. */
    private static final Set<String> GENERATED_CHIPS = Set.of("s4525", "nju6452", "s4543", "s4562", "st7525", "ks0108");

    static final Path COMMON = CORPUS.resolve("common/cases.tsv");
    static final Path HARDWARE = CORPUS.resolve("hardware/pictures.tsv");

    static final Path COLOUR = CORPUS.resolve("colour/cases.tsv");
    static final Path COLOUR_HARDWARE = CORPUS.resolve("hardware/pictures-colour.tsv");

    /** A module on one of its buses. */
    record ModuleOnBus(LcdModule module, BusProfile profile, ChipInfo chip) {
        @Override
        public String toString() {
            return module.id() + " " + profile.bus();
        }
    }

    /** A generated capture before its disguise, with each signal named as its pin. */
    record SimulatedCapture(LogicSignals signals, SessionOptions options, String driver) {}

    private final Segcom segcom = Segcom.start();
    private final PictureGenerator pictureGenerator =
            new PictureGenerator(segcom.service(Pictures.class), ROOT.resolve("samples"));

    IdentifyFixture() {
        segcom.context().registerService(Chip.class, new com.example.ks0108.Ks0108(), null);
    }

    /**
     * Returns the modules that the generator has firmware for, on each of their buses. Rare ones are left out, since
     * identify prefers the common ones, and so are those with more selects than it can find.
     */
    List<ModuleOnBus> targets() {
        Catalog catalog = segcom.service(Catalog.class);
        return catalog.modules().stream()
                .filter(module ->
                        GENERATED_CHIPS.contains(module.details().chips().get(0).chip()))
                .filter(module ->
                        !module.details().rare() && module.details().chips().size() <= 2)
                .flatMap(module -> catalog.chips().stream()
                        .filter(chip ->
                                chip.id().equals(module.details().chips().get(0).chip()))
                        .flatMap(chip -> chip.details().profiles().stream()
                                .map(profile -> new ModuleOnBus(
                                        module.details(),
                                        profile,
                                        chip.details().info()))))
                .toList();
    }

    ModuleOnBus target(String name) {
        return targets().stream()
                .filter(target -> target.toString().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Simulates firmware, from power-up or from somewhere after its start-up, and disguises the capture. */
    KnownCapture generate(ModuleOnBus target, long seed, boolean midStream) {
        Random random = random(target + " " + seed);
        SimulatedCapture plain = simulate(target, midStream, random);
        return KnownCapture.disguised(
                (target + " " + seed + " " + plain.driver()).strip(), plain.signals(), plain.options(), random);
    }

    static Random random(String seed) {
        return new Random(new Random(seed.hashCode()).nextLong());
    }

    SimulatedCapture simulate(ModuleOnBus target, boolean midStream, Random random) {
        String bus = target.profile().bus();
        boolean reads = target.profile().readable() && !Set.of("spi", "i2c").contains(bus) && random.nextInt(3) == 0;
        boolean two = RandomFirmware.columns(target.module()).length == 2;
        SessionOptions options =
                SessionOptions.of(target.module().id()).withBus(bus).withoutHistory();
        CycleScript script;
        try (Session session = segcom.open(options)) {
            script = new CycleScript(session.bus(), reads && random.nextInt(4) > 0);
            new RandomFirmware(target.module(), script, reads, random)
                    .run(pictureGenerator, midStream ? 3 : 1 + random.nextInt(2));
        }
        HostPins host = switch (bus) {
            case "8080", "6800" -> new ParallelHostPins(bus.equals("6800"), two, reads, random);
            case "i2c" -> new I2cHostPins(random);
            default -> new SerialHostPins(bus.equals("spi"), two, reads, random);
        };
        boolean resets = target.chip().resetPin() != ChipInfo.ResetPin.NONE && random.nextInt(3) > 0;
        long start = host.play(
                script,
                resets ? Optional.of(target.profile().resetIdlesHigh()) : Optional.empty(),
                script.endOfStartUp + random.nextInt((script.steps.size() - script.endOfStartUp) / 3 + 1));
        if (bus.equals("i2c")) {
            host.signals.remove("A0");
        }
        long period = random.nextBoolean() ? 1 : host.tick / (1 + random.nextInt(4));
        return new SimulatedCapture(
                host.signals.sampled(midStream ? start + random.nextLong(8 * host.tick) : 0, period),
                options,
                midStream ? "" : script.driver);
    }

    /** Returns the rows of a list of cases, each by the titles of its columns, leaving out cells that are "-". */
    static List<Map<String, String>> rows(Path list) throws IOException {
        List<String> lines = Files.readAllLines(list);
        List<String> titles = List.of(lines.get(0).split("\t", -1));
        return lines.stream()
                .skip(1)
                // Identify cannot name a module that is not installed.
                .filter(line -> !line.contains(".module\t"))
                .map(line -> line.split("\t", -1))
                .map(cells -> IntStream.range(0, cells.length)
                        .filter(index -> !cells[index].equals("-"))
                        .boxed()
                        .collect(Collectors.toMap(titles::get, index -> cells[index])))
                .toList();
    }

    /** Returns a row of a list of cases as it stands. */
    static KnownCapture listed(Path folder, Map<String, String> row) {
        Map<String, String> map = Stream.ofNullable(row.get("map"))
                .flatMap(pairs -> Stream.of(pairs.split(",", -1)))
                .map(pair -> pair.split("=", -1))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        SessionOptions module = SessionOptions.of(row.get("module"));
        SessionOptions truth = Optional.ofNullable(row.get("bus"))
                .map(module::withBus)
                .orElse(module)
                .withMap(map)
                .withMirror(Mirror.valueOf(row.getOrDefault("mirror", "none").toUpperCase(Locale.ROOT)));
        return new KnownCapture(row.get("file"), Source.of(folder.resolve(row.get("file"))), truth);
    }

    /**
     * Puts a trace on the pins of one of its chip's buses, which the seed chooses, at the fastest legal timing. No
     * trace is for the four lines of a backpack.
     */
    KnownCapture encoded(KnownCapture trace, long seed) {
        List<BusProfile> profiles = segcom.service(Catalog.class).chips().stream()
                .filter(chip -> chip.id().equals(chipOf(trace.truth().moduleId().orElseThrow())))
                .findFirst()
                .orElseThrow()
                .details()
                .profiles()
                .stream()
                .filter(profile -> !profile.bus().equals("pcf8574"))
                .toList();
        String bus = profiles.get(random(trace.name() + " " + seed).nextInt(profiles.size()))
                .bus();
        SessionOptions truth = trace.truth().withBus(bus);
        StringBuilder vcd = new StringBuilder();
        try {
            segcom.service(Stimulus.class).writeVcd(trace.capture(), truth, 0, vcd);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return new KnownCapture(trace.name() + " on " + bus, Source.of("encoded.vcd", vcd.toString()), truth);
    }

    private static String chipOf(String module) {
        return module.substring(0, module.indexOf('-'));
    }

    /** Disguises a case that is a capture of pins; a trace stays as it is. */
    KnownCapture disguise(KnownCapture plain, long seed) {
        try (Capture capture = segcom.service(Captures.class).open(plain.capture())) {
            if (!(capture instanceof PinCapture pins)) {
                return plain;
            }
            Map<String, Integer> channels = new TreeMap<>();
            Map<String, String> ties = new TreeMap<>();
            List<Channel> all = pins.channels();
            segcom.service(Sessions.class)
                    .wire(plain.truth(), all)
                    .map()
                    .forEach((pin, label) -> IntStream.range(0, all.size())
                            .filter(index -> List.of(
                                            all.get(index).name(),
                                            all.get(index).path())
                                    .contains(label.replaceFirst("^!", "")))
                            .findFirst()
                            .ifPresentOrElse(index -> channels.put(pin, index), () -> ties.put(pin, label)));
            plain.truth().map().forEach((pin, label) -> {
                if (label.startsWith(SessionOptions.INVERTED)) {
                    ties.put(pin, SessionOptions.INVERTED);
                }
            });
            String name = plain.name() + " " + seed;
            return KnownCapture.disguised(
                    name, LogicSignals.of(pins, channels), plain.truth().withMap(ties), random(name));
        }
    }

    Identifier.Identification identify(Source source, SessionOptions known) {
        return segcom.service(Identifier.class).identify(source, known);
    }

    /** Tells whether a candidate gives the picture that the truth gives, by itself or under the case's own mirror. */
    boolean drawsRight(KnownCapture known, Identifier.Candidate candidate) {
        Frame truth = picture(known.capture(), known.truth());
        // The glass of the driver's own chip may be bonded the other way up.
        Stream<Mirror> mirrors = isDriversOwn(chipOf(candidate.module()), known.name())
                ? Stream.of(Mirror.values())
                : Stream.of(known.truth().mirror(), Mirror.NONE);
        return mirrors.distinct()
                .anyMatch(mirror -> picture(
                                known.capture(), candidate.applyTo(SessionOptions.DEFAULTS.withMirror(mirror)))
                        .equals(truth));
    }

    /** Tells whether the true chip, or that which the driver was written for, is among those that are ranked first. */
    static boolean ranksChipFirst(KnownCapture known, List<Identifier.Candidate> candidates, String notes) {
        return candidates.stream()
                .filter(candidate -> candidate.rank() == 1)
                .map(candidate -> chipOf(candidate.module()))
                .anyMatch(chip -> chip.equals(chipOf(known.truth().moduleId().orElseThrow()))
                        || isDriversOwn(chip, known.name() + " " + notes));
    }

    private static boolean isDriversOwn(String chip, String about) {
        return about.matches("(?i)[^;:]*" + chip + " (driver|library).*");
    }

    /** Tells whether the first rank has the right chip and wiring. Text on a small glass fits a larger one as well. */
    boolean wiresRight(KnownCapture known, List<Identifier.Candidate> candidates) {
        String module = known.truth().moduleId().orElseThrow();
        return candidates.stream()
                .filter(candidate ->
                        candidate.rank() == 1 && chipOf(candidate.module()).equals(chipOf(module)))
                .limit(1)
                .anyMatch(candidate -> picture(
                                known.capture(),
                                candidate.applyTo(SessionOptions.DEFAULTS).withModule(module))
                        .equals(picture(known.capture(), known.truth())));
    }

    List<Finding> findings(Source source, String module) {
        try (Session session = segcom.open(SessionOptions.of(module).withoutHistory())) {
            session.load(source);
            return session.snapshot().findings();
        }
    }

    Frame picture(Source source, SessionOptions options) {
        try (Session session = segcom.open(options.withoutHistory())) {
            session.load(source);
            return session.screen().frame();
        }
    }

    @Override
    public void close() {
        segcom.close();
    }
}
