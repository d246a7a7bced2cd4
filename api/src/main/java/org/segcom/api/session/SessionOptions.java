package org.segcom.api.session;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.segcom.api.InputException;
import org.segcom.api.bus.Cycle;
import org.segcom.api.capture.Source;
import org.segcom.api.controller.Conditions;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.Mirror;

/**
 * What a session emulates, and how its pins are found. Immutable; each {@code with} method returns a copy.
 *
 * <p>A condition that cannot exist, such as a supply of 0 V or NaN, is refused with an {@link InputException}. One that is
 * only outside a chip's range is taken, and becomes a finding.
 */
public final class SessionOptions {
    /** In a pin map: the pin was not probed, and is low. */
    public static final String LOW = "low";
    /** In a pin map: the pin was not probed, and is high. */
    public static final String HIGH = "high";
    /** In a pin map: the pin was not probed, whatever a channel's name suggests. */
    public static final String NONE = "none";

    /** In a pin map, before the name of a channel: it is taken inverted. */
    public static final String INVERTED = "!";

    /**
     * In a pin map, for cycles that address several displays: the number of the select that is this module's first.
     * What goes to selects that the module lacks is then left out.
     */
    public static final String SELECT = "SELECT";

    /** Options that name no module yet. */
    public static final SessionOptions DEFAULTS = new SessionOptions(new Values());

    /** The size of the largest file that a session takes. A chip may take less. */
    public static final int FILE_LIMIT_MIB = 8;

    private static final double ABSOLUTE_ZERO = -273.15;

    // Never changed once it is in this final field, which is what makes options safe to share.
    private final Values values;

    private SessionOptions(Values values) {
        this.values = values;
    }

    /** Returns the options for an installed module, with everything else at its default. */
    public static SessionOptions of(String moduleId) {
        return DEFAULTS.withModule(moduleId);
    }

    /** Names an installed module. */
    public SessionOptions withModule(String id) {
        return changed(copy -> {
            copy.moduleId = id;
            copy.customModule = null;
        });
    }

    /** Gives a module that need not be installed, such as one from a module file. */
    public SessionOptions withModule(LcdModule module) {
        return changed(copy -> {
            copy.moduleId = module.id();
            copy.customModule = module;
        });
    }

    /**
     * Chooses among bundles that offer the same chip, by symbolic name. An empty text, the default, takes the one that
     * came first.
     */
    public SessionOptions withChipBundle(String name) {
        return changed(copy -> copy.chipBundle = name.isEmpty() ? null : name);
    }

    /** Pins the chip to one bundle version. An empty text, the default, follows the newest. */
    public SessionOptions withChipVersion(String version) {
        return changed(copy -> copy.chipVersion = version.isEmpty() ? null : version);
    }

    /** Names the bus. Without it, a capture's channel names must settle it. */
    public SessionOptions withBus(String bus) {
        return changed(copy -> copy.bus = bus);
    }

    /** Gives pins their channel, or {@link #LOW}, {@link #HIGH} or {@link #NONE}. Other pins are matched by name. */
    public SessionOptions withMap(Map<String, String> map) {
        return changed(copy -> copy.map = Collections.unmodifiableMap(new LinkedHashMap<>(map)));
    }

    public SessionOptions withMirror(Mirror mirror) {
        return changed(copy -> copy.mirror = Optional.of(mirror));
    }

    /** Sets strap pins on every chip that has them, over the module's own. */
    public SessionOptions withStraps(Map<String, Boolean> straps) {
        return changed(copy -> copy.straps = Map.copyOf(straps));
    }

    /** Supplies files that the chip declares, such as {@code rom}. They are read once, when the session opens. */
    public SessionOptions withFiles(Map<String, Source> files) {
        return changed(copy -> copy.files = Map.copyOf(files));
    }

    /** Sets the logic supply. The default is the chip's typical one. */
    public SessionOptions withVdd(double volts) {
        return changed(copy -> copy.vdd = supply("vdd", volts));
    }

    /** Sets the size of an external LCD supply. */
    public SessionOptions withVlcd(double volts) {
        return changed(copy -> copy.vlcd = supply("vlcd", volts));
    }

    /** Sets the supply of the analogue circuits, on a chip that has a pin for it. */
    public SessionOptions withVdd2(double volts) {
        return changed(copy -> copy.vdd2 = supply("vdd2", volts));
    }

    /** Sets an external ladder to a bias of 1/N, over the module's own. */
    public SessionOptions withBias(double n) {
        require("bias", n, n >= 2, "a bias of 1/N needs an N of 2 or more");
        return changed(copy -> copy.bias = OptionalDouble.of(n));
    }

    /** Sets the chip's clock, over the module's own. */
    public SessionOptions withClock(double hertz) {
        require("clock", hertz, hertz > 0, "a clock must be above 0 Hz");
        return changed(copy -> copy.clock = OptionalDouble.of(hertz));
    }

    /** Sets the ambient temperature. */
    public SessionOptions withCelsius(double celsius) {
        require("temperature", celsius, celsius >= ABSOLUTE_ZERO, "that is below absolute zero, -273.15 °C");
        return changed(copy -> copy.celsius = OptionalDouble.of(celsius));
    }

    /** Says whether the traffic began after the initialisation. By default that is judged from the traffic. */
    public SessionOptions withBeganLate(boolean late) {
        return changed(copy -> copy.beganLate = Optional.of(late));
    }

    /** Keeps no history, which is faster. The session then stays on the models it opened with, and cannot seek. */
    public SessionOptions withoutHistory() {
        return changed(copy -> copy.history = false);
    }

    /** For a trial among many modules: the session does not itself look for one that its traffic fits better. */
    public SessionOptions withoutDriverCheck() {
        return changed(copy -> copy.driverCheck = false);
    }

    public Optional<String> moduleId() {
        return Optional.ofNullable(values.moduleId);
    }

    public Optional<LcdModule> customModule() {
        return Optional.ofNullable(values.customModule);
    }

    public Optional<String> chipBundle() {
        return Optional.ofNullable(values.chipBundle);
    }

    public Optional<String> chipVersion() {
        return Optional.ofNullable(values.chipVersion);
    }

    public Optional<String> bus() {
        return Optional.ofNullable(values.bus);
    }

    public Map<String, String> map() {
        return values.map;
    }

    /**
     * Returns the map's {@link #SELECT}.
     *
     * @throws InputException if it is not the number of a select
     */
    public OptionalInt firstSelect() {
        String text = values.map.get(SELECT);
        if (text != null && !text.matches("[1-" + Cycle.MAX_SELECTS + "]")) {
            throw new InputException(
                    SELECT + "=" + text + ": write the number of the display's select, from 1 to " + Cycle.MAX_SELECTS);
        }
        return text == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(text));
    }

    public Mirror mirror() {
        return values.mirror.orElse(Mirror.NONE);
    }

    /** Returns the mirror, if one was given. */
    public Optional<Mirror> givenMirror() {
        return values.mirror;
    }

    public Map<String, Boolean> straps() {
        return values.straps;
    }

    public Map<String, Source> files() {
        return values.files;
    }

    public OptionalDouble vdd() {
        return values.vdd;
    }

    public OptionalDouble vlcd() {
        return values.vlcd;
    }

    public OptionalDouble vdd2() {
        return values.vdd2;
    }

    public OptionalDouble bias() {
        return values.bias;
    }

    public OptionalDouble clock() {
        return values.clock;
    }

    public double celsius() {
        return values.celsius.orElse(Conditions.ROOM_TEMPERATURE);
    }

    /** Returns the temperature, if one was given. */
    public OptionalDouble givenCelsius() {
        return values.celsius;
    }

    public Optional<Boolean> beganLate() {
        return values.beganLate;
    }

    public boolean keepsHistory() {
        return values.history;
    }

    public boolean checksDriver() {
        return values.driverCheck;
    }

    private static OptionalDouble supply(String flag, double volts) {
        require(flag, volts, volts > 0, "a supply must be above 0 V; for a negative one, give its size");
        return OptionalDouble.of(volts);
    }

    /** Names the option by its flag, by which each host finds its own field. */
    private static void require(String flag, double value, boolean isPossible, String cause) {
        if (!Double.isFinite(value) || !isPossible) {
            throw new InputException("--" + flag + " " + Double.toString(value).replaceFirst("\\.0$", "") + ": "
                    + (Double.isFinite(value) ? cause : "that is not a finite number"));
        }
    }

    private SessionOptions changed(Consumer<Values> change) {
        Values copy = values.clone();
        change.accept(copy);
        return new SessionOptions(copy);
    }

    private static final class Values implements Cloneable {
        @Nullable
        String moduleId;

        @Nullable
        LcdModule customModule;

        @Nullable
        String chipVersion;

        @Nullable
        String chipBundle;

        @Nullable
        String bus;

        Map<String, String> map = Map.of();
        Optional<Mirror> mirror = Optional.empty();
        Map<String, Boolean> straps = Map.of();
        Map<String, Source> files = Map.of();
        OptionalDouble vdd = OptionalDouble.empty();
        OptionalDouble vlcd = OptionalDouble.empty();
        OptionalDouble vdd2 = OptionalDouble.empty();
        OptionalDouble bias = OptionalDouble.empty();
        OptionalDouble clock = OptionalDouble.empty();
        OptionalDouble celsius = OptionalDouble.empty();
        Optional<Boolean> beganLate = Optional.empty();
        boolean history = true;
        boolean driverCheck = true;

        @Override
        public Values clone() {
            try {
                return (Values) super.clone();
            } catch (CloneNotSupportedException impossible) {
                throw new AssertionError(impossible);
            }
        }
    }
}
