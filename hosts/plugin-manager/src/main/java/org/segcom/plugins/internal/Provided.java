package org.segcom.plugins.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.segcom.api.SafeText;
import org.segcom.api.session.Catalog;

/** A chip, bus, module or file format of a bundle. */
record Provided(String kind, String id, String bundle, String version) {
    static final String CHIP = "chip";
    static final String BUS = "bus";
    static final String MODULE = "module";
    static final String FORMAT = "format";

    /** Returns all that a catalog has, with the one that a session takes first among those of one id. */
    static List<Provided> in(Catalog catalog) {
        List<Provided> all = new ArrayList<>();
        add(all, CHIP, catalog.chips());
        add(all, BUS, catalog.transports());
        add(all, MODULE, catalog.modules());
        add(all, FORMAT, catalog.formats());
        return all;
    }

    /** Returns the ids of the chips among some {@linkplain #text texts}. */
    static Stream<String> chipsIn(List<String> texts) {
        return texts.stream().filter(text -> text.startsWith(CHIP + " ")).map(Provided::idIn);
    }

    /** Tells whether any of some {@linkplain #text texts} has an id, in either letter case. */
    static boolean includes(List<String> texts, String id) {
        return texts.stream().map(Provided::idIn).anyMatch(id::equalsIgnoreCase);
    }

    /** Returns its kind and id, as the list of plug-ins keeps them. */
    String text() {
        return SafeText.line(kind + " " + id);
    }

    private static String idIn(String text) {
        return text.substring(text.indexOf(' ') + 1);
    }

    private static void add(List<Provided> all, String kind, List<? extends Catalog.Entry<?>> entries) {
        entries.forEach(entry -> all.add(new Provided(kind, entry.id(), entry.bundle(), entry.version())));
    }
}
