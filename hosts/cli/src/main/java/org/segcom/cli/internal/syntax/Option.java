package org.segcom.cli.internal.syntax;

import org.segcom.api.InputException;

/** Every option of every command. */
public enum Option {
    MODULE("--module", "ID", Kind.TEXT, "The module: an id from 'segcom list', or a module file."),
    CHIP_BUNDLE("--chip-bundle", "NAME", Kind.TEXT, "The bundle to take the chip from, if several offer it."),
    BUS("--bus", "MODE", Kind.TEXT, "The bus, if the channel names do not settle it."),
    MAP(
            "--map",
            "PIN=CHANNEL,...",
            Kind.LIST,
            "The channel of each pin that its name does not give away. PIN=!CHANNEL inverts it, and PIN=low and PIN=high tie a pin that was not probed. On pcf8574, the backpack's ports too, as E=P2. On a serial bus, ORDER=lsb or msb. Of two displays, choose one with CS=CHANNEL, on I2C with ADDRESS=3D, or in a trace with SELECT=2."),
    MIRROR("--mirror", "x|y|xy", Kind.TEXT, "Flip a glass whose lines are bonded in reverse."),
    STRAP("--strap", "NAME=0|1,...", Kind.LIST, "Set the chip's strap pins."),
    VDD("--vdd", "VOLTS", Kind.TEXT, "The logic supply, which chooses the timing limits."),
    VDD2("--vdd2", "VOLTS", Kind.TEXT, "The analogue supply, on a chip that has a pin for it."),
    VLCD("--vlcd", "VOLTS", Kind.TEXT, "The size of an external LCD supply."),
    BIAS("--bias", "1/N", Kind.TEXT, "The bias of an external ladder."),
    CLOCK("--clock", "RATE", Kind.TEXT, "The chip's clock or oscillator, such as 2kHz."),
    TEMPERATURE("--temperature", "CELSIUS", Kind.TEXT, "The ambient temperature. The default is 25."),
    ROM("--rom", "FILE", Kind.FILE, "A character ROM to use in place of the built-in glyphs."),
    BEGAN_LATE(
            "--began-late",
            "yes|no",
            Kind.TEXT,
            "Whether the traffic begins after the initialisation. The default is to judge by the traffic."),
    UNTIL(
            "--until",
            "MOMENT",
            Kind.TEXT,
            "Stop after a time such as 2.5ms, a line of a trace such as 40, or a step of the workbench such as step:297."),
    PICTURE(
            "--out",
            "PICTURE",
            Kind.FILES,
            "Write the glass instead of drawing it: .pbm or .ppm dot for dot, .png for people, .gif over time, .txt for characters. May be repeated."),
    EXPECT("--expect", "PICTURE", Kind.FILE, "Fail unless the glass shows this .pbm, .ppm, .png or .txt."),
    SCREENSHOTS(
            "--screenshots",
            "DIR",
            Kind.FILE,
            "Fail unless the glass at each step 'screenshot NAME' shows DIR/NAME.png, .pbm, .ppm or .txt."),
    ACCEPT("--accept", "", Kind.FLAG, "Write each picture of --expect and --screenshots that differs or is missing."),
    IGNORE("--ignore", "X,Y,W,H", Kind.LIST, "Leave a rectangle of dots out of each comparison. May be repeated."),
    DIFF("--diff", "FILE.png", Kind.FILE, "Where the difference goes if --expect fails."),
    REPORT("--report", "FILE.json", Kind.FILE, "Write the findings, margins, registers and analogue figures."),
    JUNIT("--junit", "FILE.xml", Kind.FILE, "Write the results for a CI server."),
    STRICT("--strict", "", Kind.FLAG, "Fail on any warning or error."),
    ALLOW("--allow", "RULE,...", Kind.LIST, "Accept the findings of a rule under --strict."),
    DENY("--deny", "RULE,...", Kind.LIST, "Fail on any finding of a rule, even a hint."),
    TIMING("--timing", "", Kind.FLAG, "Print each timing margin, and how much faster the bus could run."),
    WHY(
            "--why",
            "X,Y|NAME",
            Kind.TEXT,
            "Name the write that set a dot, counting from 0,0 at the top left, or a shape of segment glass."),
    DRIVE("--drive", "FILE.vcd", Kind.FILE, "Write two frames of the drive voltages."),
    LINES("--lines", "LINE,...", Kind.LIST, "The lines for --drive. The default is FR,COM0,SEG0."),
    OUT("--out", "FILE", Kind.FILE, "Write to a file instead of standard output."),
    PROJECT("--out", "DIR", Kind.FILE, "The folder of the project, which must be new or empty."),
    REPOSITORY(
            "--repository",
            "PLACE",
            Kind.FILES,
            "Where to look for SOURCE and what it needs: an OSGi index, a Maven repository or a folder of jars, as a path or a URL. May be repeated."),
    FOLDER(
            "--out",
            "DIR",
            Kind.FILE,
            "The folder for the pictures and screens.csv. Those of an earlier run are replaced."),
    FORMAT(
            "--format",
            "png|pbm|ppm|txt|none",
            Kind.TEXT,
            "The kind of picture; none writes only screens.csv. The default is png."),
    SETTLE(
            "--settle",
            "TIME",
            Kind.TEXT,
            "Take a picture as finished when it stands this long, such as 5ms. The default is to judge by the traffic."),
    HALF_DRAWN("--half-drawn", "", Kind.FLAG, "Write every change, even of a picture that is still being drawn."),
    MAX_FILES("--max-files", "N", Kind.TEXT, "Stop with an error beyond this many pictures. The default is 250000."),
    GLYPHS(
            "--glyphs",
            "FILE",
            Kind.FILE,
            "The labelled shapes for fields of dots. The default for NAME.module is NAME.glyphs beside it."),
    BOM("--bom", "", Kind.FLAG, "Begin screens.csv with the byte order mark by which Excel knows UTF-8."),
    SPEED("--speed", "RATE", Kind.TEXT, "The clock or cycle rate, such as 4MHz. The default is the fastest legal one."),
    PORT("--port", "N", Kind.TEXT, "The loopback port. The default is any free one."),
    ONCE("--once", "", Kind.FLAG, "Finish when the first connection ends."),
    JSON("--json", "", Kind.FLAG, "Print JSON."),
    BUNDLES("--bundles", "DIR", Kind.FILES, "A folder of further bundles and module files."),
    HELP("--help", "", Kind.FLAG, "Show this help.");

    /** What an option takes. Lists and files may be given more than once. */
    enum Kind {
        FLAG,
        TEXT,
        LIST,
        FILE,
        FILES
    }

    final String label;
    final Kind kind;
    final String help;
    private final String spelling;

    Option(String spelling, String label, Kind kind, String help) {
        this.spelling = spelling;
        this.label = label;
        this.kind = kind;
        this.help = help;
    }

    /** Returns its name without the dashes, as it heads a column in a list of captures. */
    public String column() {
        return spelling.substring(2);
    }

    public boolean isFlag() {
        return kind == Kind.FLAG;
    }

    public boolean namesFile() {
        return kind == Kind.FILE || kind == Kind.FILES;
    }

    /** Returns the error for a value of this option. */
    public InputException rejects(String value, String cause) {
        return new InputException(spelling + " " + (value.isBlank() ? "'" + value + "'" : value) + ": " + cause);
    }

    /** Returns the option as it is typed. */
    @Override
    public String toString() {
        return spelling;
    }
}
