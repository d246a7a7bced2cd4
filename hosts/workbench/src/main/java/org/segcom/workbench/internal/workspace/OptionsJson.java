package org.segcom.workbench.internal.workspace;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.util.Base64;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.segcom.api.InputException;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.Mirror;
import org.segcom.api.session.SessionOptions;
import org.segcom.hostkit.OptionName;
import org.segcom.hostkit.OptionParser;
import org.segcom.workbench.internal.http.Exchange;
import org.segcom.workbench.internal.http.HttpException;

/** A session's options, as routes take and return them. What is left out takes its default. */
public record OptionsJson(
        @Nullable String module,
        @Nullable String bundle,
        @Nullable String version,
        @Nullable String bus,
        @Nullable Map<String, String> map,
        @Nullable String mirror,
        @Nullable Map<String, Boolean> straps,
        @Nullable Map<String, ChipFile> files,
        @Nullable Double vdd,
        @Nullable Double vdd2,
        @Nullable Double vlcd,
        @Nullable Double bias,
        @Nullable Double clock,
        @Nullable Double celsius,
        @Nullable Boolean beganLate) {

    /** Room for the largest file, in base64. */
    private static final int BODY_LIMIT_MIB = SessionOptions.FILE_LIMIT_MIB * 3 / 2;

    private static final Gson GSON = new Gson();
    private static final Map<String, OptionName> TEXT_FORMS = Map.of(
            "map",
            OptionName.MAP,
            "straps",
            OptionName.STRAP,
            "vdd",
            OptionName.VDD,
            "vlcd",
            OptionName.VLCD,
            "vdd2",
            OptionName.VDD2,
            "bias",
            OptionName.BIAS,
            "clock",
            OptionName.CLOCK,
            "celsius",
            OptionName.TEMPERATURE);

    /** A file that a chip declares, such as its character ROM. It travels as content, never as a path. */
    public record ChipFile(@Nullable String name, @Nullable String base64) {

        static ChipFile of(String role, Source file) {
            return new ChipFile(
                    file.name(),
                    Base64.getEncoder().encodeToString(file.readAll(role + " file", SessionOptions.FILE_LIMIT_MIB)));
        }

        Source source() {
            if (name == null || base64 == null) {
                throw new InputException("A file needs a name and its content in base64");
            }
            try {
                return Source.of(name, Base64.getDecoder().decode(base64));
            } catch (IllegalArgumentException problem) {
                throw new InputException(name + ": its content is not base64", problem);
            }
        }
    }

    /**
     * Reads a request's body. A map or a number may also be a string, spelled as on the command line.
     *
     * @throws HttpException if it is malformed
     */
    public static OptionsJson read(Exchange request, WorkbenchServices services) throws IOException {
        String body = request.bodyText(BODY_LIMIT_MIB);
        String problem = "The body is not the JSON of a session's options";
        try {
            JsonObject json = GSON.fromJson(body, JsonObject.class);
            if (json == null) {
                throw HttpException.malformed(problem);
            }
            TEXT_FORMS.forEach((field, name) -> {
                if (json.get(field) instanceof JsonPrimitive text && text.isString()) {
                    SessionOptions parsed =
                            services.optionParser().with(SessionOptions.DEFAULTS, name, text.getAsString());
                    json.add(field, valueOf(name, parsed));
                }
            });
            return GSON.fromJson(json, OptionsJson.class);
        } catch (InputException misspelled) {
            throw HttpException.malformed(problem + ": " + misspelled.getMessage());
        } catch (JsonParseException | IllegalArgumentException e) {
            throw HttpException.malformed(problem);
        }
    }

    /** Describes some options, whose module must be installed. */
    static OptionsJson of(SessionOptions options) {
        String mirror =
                options.mirror() == Mirror.NONE ? null : options.mirror().name().toLowerCase(Locale.ROOT);
        Map<String, ChipFile> files = new HashMap<>();
        options.files().forEach((role, file) -> files.put(role, ChipFile.of(role, file)));
        return new OptionsJson(
                options.moduleId().orElse(null),
                options.chipBundle().orElse(null),
                options.chipVersion().orElse(null),
                options.bus().orElse(null),
                options.map(),
                mirror,
                options.straps().isEmpty() ? null : options.straps(),
                files.isEmpty() ? null : files,
                orNull(options.vdd()),
                orNull(options.vdd2()),
                orNull(options.vlcd()),
                orNull(options.bias()),
                orNull(options.clock()),
                orNull(options.givenCelsius()),
                options.beganLate().orElse(null));
    }

    private static @Nullable Double orNull(OptionalDouble number) {
        return number.isPresent() ? Double.valueOf(number.getAsDouble()) : null;
    }

    private static JsonElement valueOf(OptionName name, SessionOptions options) {
        return GSON.toJsonTree(
                switch (name) {
                    case MAP -> options.map();
                    case STRAP -> options.straps();
                    case VDD -> options.vdd().orElseThrow();
                    case VLCD -> options.vlcd().orElseThrow();
                    case VDD2 -> options.vdd2().orElseThrow();
                    case BIAS -> options.bias().orElseThrow();
                    case CLOCK -> options.clock().orElseThrow();
                    default -> options.celsius();
                });
    }

    /** Returns the options for one session. */
    SessionOptions toSessionOptions(OptionParser parser) {
        if (module == null || module.isEmpty()) {
            throw new InputException("The options name no module");
        }
        Map<String, Source> sources = new HashMap<>();
        nonNull(files).forEach((role, file) -> sources.put(role, file.source()));
        SessionOptions options = parser.with(SessionOptions.DEFAULTS, OptionName.MODULE, module)
                .withChipBundle(Objects.requireNonNullElse(bundle, ""))
                .withChipVersion(Objects.requireNonNullElse(version, ""))
                .withMap(nonNull(map))
                .withStraps(nonNull(straps))
                .withFiles(sources);
        options = bus == null ? options : parser.with(options, OptionName.BUS, bus);
        options = mirror == null ? options : parser.with(options, OptionName.MIRROR, mirror);
        options = vdd == null ? options : options.withVdd(vdd);
        options = vlcd == null ? options : options.withVlcd(vlcd);
        options = vdd2 == null ? options : options.withVdd2(vdd2);
        options = bias == null ? options : options.withBias(bias);
        options = clock == null ? options : options.withClock(clock);
        options = beganLate == null ? options : options.withBeganLate(beganLate);
        return celsius == null ? options : options.withCelsius(celsius);
    }

    private static <V> Map<String, V> nonNull(@Nullable Map<String, V> entries) {
        if (entries != null && entries.values().stream().anyMatch(Objects::isNull)) {
            throw new InputException("The options give a pin or a file no value");
        }
        return entries == null ? Map.of() : entries;
    }
}
