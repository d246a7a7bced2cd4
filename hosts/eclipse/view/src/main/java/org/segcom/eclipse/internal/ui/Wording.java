package org.segcom.eclipse.internal.ui;

import java.util.Map;
import java.util.regex.Pattern;
import org.segcom.api.SafeText;
import org.segcom.eclipse.internal.model.OptionFields;
import org.segcom.hostkit.OptionName;

/** Messages of the engine and of chips name options as the command line does. This names the view's fields instead. */
final class Wording {
    /** The view identifies by itself, and its module field searches. */
    private static final Pattern OTHER_COMMAND = Pattern.compile(", or try segcom identify|; 'segcom list [^\\n.]*");

    private Wording() {}

    static String forView(String message) {
        String text = OTHER_COMMAND.matcher(message).replaceAll("");
        for (Map.Entry<OptionName, String> field : OptionFields.LABELS.entrySet()) {
            // A shell's quotes around the value would be wrong in the field.
            text = text.replaceAll(
                    "(?<![^\\s(])--" + field.getKey().label() + "(?![\\w-])(?:( )(['\"])(.+?)\\2)?",
                    "\"" + field.getValue() + "\"$1$3");
        }
        return SafeText.lines(text);
    }
}
