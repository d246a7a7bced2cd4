package org.segcom.api.finding;

/**
 * Something that can be found. Plug-ins declare theirs, and the rule reference is made from the declarations.
 *
 * @param id stable, lower case with hyphens; chips that share a rule share its id
 * @param weight how well it explains a wrong screen, from 0 to 100; findings are sorted by it
 * @param summary what the rule detects, as a sentence
 * @param advice what to change, as a sentence
 * @param source the part number and section that it rests on, or empty
 * @param oftenBroken true if working drivers break it too, so that it is no sign of a wrong wiring or a wrong chip
 */
public record Rule(
        String id, Severity severity, int weight, String summary, String advice, String source, boolean oftenBroken) {
    /** As {@link #GARBLES_BYTES}, and the edges are not those that were meant either, so timing follows from it too. */
    public static final int GARBLES_EDGES = 98;

    /** The chip gets other bytes than were meant. What it makes of them is listed as this finding's consequences. */
    public static final int GARBLES_BYTES = 95;

    /** The traffic is spoilt at one place. What goes wrong just after is listed as this finding's consequences. */
    public static final int LOCAL_DAMAGE = 94;

    /** Traffic does not reach the chip as it was meant to. */
    public static final int ROOT_CAUSE = 90;
    /** Enough alone to explain a blank or garbled screen. */
    public static final int CAUSE = 70;
    /** May spoil the picture. */
    public static final int SUSPECT = 50;
    /** Worth knowing, but unlikely to be why the screen is wrong. */
    public static final int REMARK = 20;

    public Rule(String id, Severity severity, int weight, String summary, String advice, String source) {
        this(id, severity, weight, summary, advice, source, false);
    }

    /** Returns this rule as one that working drivers break too. */
    public Rule asOftenBroken() {
        return new Rule(id, severity, weight, summary, advice, source, true);
    }

    /** Returns this rule, citing another datasheet section. */
    public Rule citing(String source) {
        return new Rule(id, severity, weight, summary, advice, source, oftenBroken);
    }

    /** Returns this rule with another severity and weight. */
    public Rule graded(Severity severity, int weight) {
        return new Rule(id, severity, weight, summary, advice, source, oftenBroken);
    }
}
