package org.segcom.api.session;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.annotation.versioning.ProviderType;
import org.segcom.api.Place;
import org.segcom.api.SafeText;
import org.segcom.api.panel.Screen;

/** The glass at a moment that the firmware has marked with a name. */
@ProviderType
public record Screenshot(String name, Place place, Screen screen) {
    /** In bytes of UTF-8. File systems allow 255, which leaves room for a suffix. */
    public static final int LONGEST_NAME = 200;

    /** How many one trace may take, and how many a session keeps. */
    public static final int MOST = 5000;

    /** As {@link #MOST}, for the bytes that grey and colour screenshots take once they are compressed. */
    public static final int MOST_BYTES = 32 << 20;

    private static final Pattern FORBIDDEN = Pattern.compile("[^\\p{L}\\p{M}\\p{N}_.+-]");

    /** Windows opens a device for these, in any folder and with any extension. */
    private static final Pattern DEVICE = Pattern.compile("(?i)(CON|PRN|AUX|NUL|(COM|LPT)[0-9¹²³])(\\..*)?");

    /** Says why a name is refused; empty if, on every platform, it names a file that lies within its folder. */
    public static Optional<String> problemWithName(String name) {
        Matcher forbidden = FORBIDDEN.matcher(name);
        String cause;
        if (name.isEmpty()) {
            cause = "it is empty";
        } else if (name.getBytes(StandardCharsets.UTF_8).length > LONGEST_NAME) {
            cause = "it is longer than the limit of " + LONGEST_NAME + " bytes";
        } else if (forbidden.find()) {
            cause = forbidden.group().equals("\uFFFD")
                    ? "it is not in UTF-8"
                    : "it becomes a file name, so it may hold only letters, digits and - _ + . but not "
                            + SafeText.quote(forbidden.group());
        } else if (name.startsWith(".") || name.endsWith(".") || name.contains("..")) {
            cause = "it becomes a file name, so a dot may not come first, last or after another";
        } else if (DEVICE.matcher(name).matches()) {
            cause = "it becomes a file name, and Windows keeps that one for a device";
        } else {
            return Optional.empty();
        }
        return Optional.of(SafeText.quote(name) + " cannot name a screenshot: " + cause);
    }

    /** Returns a text that is equal for names which some file system takes for the same, such as Menu and menu. */
    public static String key(String name) {
        return Normalizer.normalize(name.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT), Normalizer.Form.NFC);
    }
}
