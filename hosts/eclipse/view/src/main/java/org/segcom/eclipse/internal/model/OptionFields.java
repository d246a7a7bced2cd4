package org.segcom.eclipse.internal.model;

import java.util.Map;
import org.segcom.api.session.Catalog;
import org.segcom.api.session.SessionOptions;
import org.segcom.hostkit.OptionName;
import org.segcom.hostkit.OptionParser;

/**
 * The text of the view's option fields. An empty text leaves its option to be worked out.
 *
 * @param pins as typed: {@code PIN=CHANNEL,...}
 */
public record OptionFields(String module, String bus, String mirror, String pins) {
    SessionOptions toOptions(IdeBundles bundles) {
        // Editing the field often leaves two commas together.
        String map = pins.replaceAll(",(?=\\s*,)", "");
        return new OptionParser(() -> bundles.get(Catalog.class))
                .withAll(
                        SessionOptions.DEFAULTS,
                        Map.of(
                                OptionName.MODULE,
                                module,
                                OptionName.BUS,
                                bus,
                                OptionName.MIRROR,
                                mirror,
                                OptionName.MAP,
                                map));
    }
}
