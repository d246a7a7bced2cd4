package org.segcom.shell.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Descriptor;
import org.apache.felix.service.command.Parameter;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.segcom.api.InputException;
import org.segcom.api.session.Catalog;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Sessions;
import org.segcom.hostkit.OptionName;

/** Commands that list what there is, and open, choose and close sessions. */
@Component(
        service = SessionCommands.class,
        property = {
            "osgi.command.scope=segcom",
            "osgi.command.function=list",
            "osgi.command.function=sessions",
            "osgi.command.function=open",
            "osgi.command.function=use",
            "osgi.command.function=close"
        })
public final class SessionCommands {
    private final Catalog catalog;
    private final Sessions sessions;
    private final ConsoleOptions consoleOptions;

    @Activate
    public SessionCommands(
            @Reference Catalog catalog, @Reference Sessions sessions, @Reference ConsoleOptions consoleOptions) {
        this.catalog = catalog;
        this.sessions = sessions;
        this.consoleOptions = consoleOptions;
    }

    @Descriptor("list the installed chips, transports and modules")
    public String list() {
        return table("Chips", catalog.chips())
                + table("Transports", catalog.transports())
                + table("Modules", catalog.modules())
                + catalog.failures().entrySet().stream()
                        .map(failure -> "Bundle " + failure.getKey() + " does not work: " + failure.getValue() + "\n")
                        .collect(Collectors.joining());
    }

    @Descriptor("list the open sessions; * marks the one in use")
    public String sessions(CommandSession console) {
        String inUse = CurrentSession.find(console, sessions).map(Session::id).orElse("");
        List<String> lines = sessions.list().stream()
                .map(session -> (session.id().equals(inUse) ? "* " : "  ") + CurrentSession.describe(session))
                .toList();
        return lines.isEmpty() ? "no session is open" : String.join("\n", lines);
    }

    @Descriptor("open a session and use it")
    public String open(
            CommandSession console,
            @Descriptor("if several bundles offer the chip") @Parameter(names = "--chip-bundle", absentValue = "")
                    String bundle,
            @Descriptor("the bus, for captures") @Parameter(names = "--bus", absentValue = "") String bus,
            @Descriptor("PIN=CHANNEL,...") @Parameter(names = "--map", absentValue = "") String map,
            @Descriptor("x, y or xy") @Parameter(names = "--mirror", absentValue = "") String mirror,
            @Descriptor("NAME=0|1,...") @Parameter(names = "--strap", absentValue = "") String strap,
            @Descriptor("the logic supply") @Parameter(names = "--vdd", absentValue = "") String vdd,
            @Descriptor("the analogue supply") @Parameter(names = "--vdd2", absentValue = "") String vdd2,
            @Descriptor("an external LCD supply") @Parameter(names = "--vlcd", absentValue = "") String vlcd,
            @Descriptor("1/N") @Parameter(names = "--bias", absentValue = "") String bias,
            @Descriptor("such as 2kHz") @Parameter(names = "--clock", absentValue = "") String clock,
            @Descriptor("in Celsius") @Parameter(names = "--temperature", absentValue = "") String temperature,
            @Descriptor("a character ROM file") @Parameter(names = "--rom", absentValue = "") String rom,
            @Descriptor("yes or no") @Parameter(names = "--began-late", absentValue = "") String beganLate,
            @Descriptor("a module that `list` shows, or a module file") String module) {
        SessionOptions options = consoleOptions
                .parser(console)
                .withAll(
                        SessionOptions.DEFAULTS,
                        Map.ofEntries(
                                Map.entry(OptionName.MODULE, module),
                                Map.entry(OptionName.CHIP_BUNDLE, bundle),
                                Map.entry(OptionName.BUS, bus),
                                Map.entry(OptionName.MAP, map),
                                Map.entry(OptionName.MIRROR, mirror),
                                Map.entry(OptionName.STRAP, strap),
                                Map.entry(OptionName.VDD, vdd),
                                Map.entry(OptionName.VDD2, vdd2),
                                Map.entry(OptionName.VLCD, vlcd),
                                Map.entry(OptionName.BIAS, bias),
                                Map.entry(OptionName.CLOCK, clock),
                                Map.entry(OptionName.TEMPERATURE, temperature),
                                Map.entry(OptionName.ROM, rom),
                                Map.entry(OptionName.BEGAN_LATE, beganLate)));
        Session session = sessions.open(options);
        CurrentSession.set(console, session);
        return CurrentSession.describe(session);
    }

    @Descriptor("make later commands work on another session")
    public String use(CommandSession console, @Descriptor("an id that `sessions` shows") String id) {
        Session session = withId(id);
        CurrentSession.set(console, session);
        return CurrentSession.describe(session);
    }

    @Descriptor("close the session in use")
    public String close(CommandSession console) {
        return close(CurrentSession.get(console, sessions).id());
    }

    @Descriptor("close a session")
    public String close(@Descriptor("an id that `sessions` shows") String id) {
        withId(id).close();
        return "closed session " + id;
    }

    private Session withId(String id) {
        return sessions.find(id)
                .orElseThrow(() -> new InputException("there is no session " + id + "; `sessions` lists them"));
    }

    private static String table(String title, List<? extends Catalog.Entry<?>> entries) {
        return entries.stream()
                .map(entry -> "  %-16s %s %s\n".formatted(entry.id(), entry.bundle(), entry.version()))
                .collect(Collectors.joining("", title + "\n", ""));
    }
}
