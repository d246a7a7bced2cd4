package org.segcom.capture.csv.internal;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.segcom.capture.kit.Text;

/** What the title of a column says about it. */
final class ColumnTitles {
    private static final String UNIT = "([pnuµμm]?s)(?:ecs?)?|(pico|nano|micro|milli|)(seconds?)";
    private static final Pattern TIME =
            Pattern.compile("(?:t|time|time ?stamp|zeit|temps)(?:[ _/,-]+(?:in )?(?:" + UNIT + "))?");
    private static final Pattern BRACKETED = Pattern.compile("[^\\[(]*[\\[(] ?(?:" + UNIT + ") ?[\\])]");
    private static final Pattern SPELT_OUT = Pattern.compile("()(pico|nano|micro|milli|)(seconds)");
    private static final Pattern SAMPLE = Pattern.compile("samples?(?:[ _]?(?:number|no\\.?|index|#))?");
    private static final Pattern ANALOGUE = Pattern.compile(".*[\\[(](?:unit: )?m?v[\\])]|v dc");
    private static final Pattern DECODED = Pattern.compile(
            "packet id|start_time|analyzer name|decoded protocol result|parity error|ack/nak|\\d+:(?:spi|i2c|i²c|parallel).*");
    private static final Pattern ONLY_UNIT =
            Pattern.compile("[\\[(]?(?:" + UNIT + "|m?v|logic|bool|bit|n/?a|-*)[\\])]?");
    private static final Pattern PROTOCOL =
            Pattern.compile("(spi|i2c|i²c|i2s|uart|can|1-?wire|jtag|swd|manchester)(?: \\d+| mosi| miso)?");
    private static final Pattern ALL_CHANNELS = Pattern.compile("data ?\\[(hex|dec|bin)]");
    private static final int LONGEST = 64;

    /** Pairs of a spelling and what the patterns call it. */
    private static final String[] SPELLINGS = "\u00A0| |（|(|）|)|时间|time|纳秒|ns|微秒|us|毫秒|ms|秒|s".split("\\|");

    /**
     * The same words and µ as KingstVIS writes them in GB2312, and Excel in Windows-1252, with a character for each
     * byte.
     */
    private static final String[] BYTE_SPELLINGS =
            "£¨|(|£©|)|Ê±¼ä|time|ÄÉÃë|ns|Î¢Ãë|us|ºÁÃë|ms|Ãë|s|¦Ì|u|µs|us|\u00A0| ".split("\\|");

    private ColumnTitles() {}

    /** Returns a title as text. One that legacy bytes make unreadable is still known if they spell words of time. */
    static String read(byte[] bytes, int start, int end) {
        String known = replaceAll(new String(bytes, start, end - start, StandardCharsets.ISO_8859_1), BYTE_SPELLINGS);
        return known.chars().allMatch(c -> c < 0x80) ? known : Text.decode(bytes, start, end);
    }

    static boolean isTime(String title) {
        return matcher(TIME, title).matches() || unit(title) != Decimal.NO_UNIT;
    }

    static boolean isSampleNumber(String title) {
        return matcher(SAMPLE, title).matches();
    }

    static boolean isAnalogue(String title) {
        return matcher(ANALOGUE, title).matches();
    }

    /** Tells whether a cell gives nothing but a unit, or says that there is none. */
    static boolean isOnlyUnit(String cell) {
        return cell.length() <= LONGEST && matcher(ONLY_UNIT, cell).matches();
    }

    /** Adds the unit from a row of units to a title that lacks it. */
    static String withUnit(String title, String unit) {
        String joined = title + " [" + unit.replaceAll("[\\[\\]()]", "") + "]";
        return unit(title) == Decimal.NO_UNIT && (unit(joined) != Decimal.NO_UNIT || isAnalogue(joined))
                ? joined
                : title;
    }

    /** Tells whether a title is the name that an analyser gives a protocol decoder. */
    static boolean isProtocol(String title) {
        return matcher(PROTOCOL, title).matches();
    }

    /**
     * Returns the radix of the column in which Saleae Logic 1 has all channels as one number; 0 for any other title.
     */
    static int radix(String title) {
        Matcher all = matcher(ALL_CHANNELS, title);
        return !all.matches()
                ? 0
                : switch (all.group(1)) {
                    case "hex" -> 16;
                    case "bin" -> 2;
                    default -> 10;
                };
    }

    /** Tells whether only the export of a protocol decoder has such a column. */
    static boolean isDecoded(String title) {
        return matcher(DECODED, title).matches();
    }

    /** Returns the unit of time that a title names, as {@link Decimal#unitOf} does. */
    static int unit(String title) {
        for (Pattern form : List.of(BRACKETED, TIME, SPELT_OUT)) {
            Matcher parts = matcher(form, title);
            if (parts.matches() && parts.group(3) != null) {
                return Decimal.unitOf(parts.group(2).equals("micro") ? 'u' : (parts.group(2) + "s").charAt(0));
            }
            if (parts.matches() && parts.group(1) != null) {
                return Decimal.unitOf(parts.group(1).charAt(0));
            }
        }
        return Decimal.NO_UNIT;
    }

    private static Matcher matcher(Pattern form, String title) {
        return form.matcher(
                replaceAll(title.length() > LONGEST ? "" : title, SPELLINGS).toLowerCase(Locale.ROOT));
    }

    private static String replaceAll(String text, String[] pairs) {
        String replaced = text;
        for (int i = 0; i < pairs.length; i += 2) {
            replaced = replaced.replace(pairs[i], pairs[i + 1]);
        }
        return replaced;
    }
}
