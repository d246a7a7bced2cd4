package org.segcom.chipkit.modulefile;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.segcom.api.InputException;
import org.segcom.api.SafeText;

/** One {@code key = value} line of a module file. */
record KeyValueLine(String file, int line, ModuleKey key, String value) {
    /** Matches the whole value, in either letter case. */
    Matcher matching(String regex) {
        Matcher parts = Pattern.compile(regex, Pattern.CASE_INSENSITIVE).matcher(value);
        if (!parts.matches()) {
            throw unreadable(value);
        }
        return parts;
    }

    int number(String what, String digits, int least, int most) {
        BigDecimal number = new BigDecimal(digits);
        if (number.compareTo(BigDecimal.valueOf(least)) < 0 || number.compareTo(BigDecimal.valueOf(most)) > 0) {
            throw error(what + " must be " + (least == most ? least : "from " + least + " to " + most) + ", not "
                    + SafeText.quote(digits));
        }
        return number.intValue();
    }

    InputException unreadable(String part) {
        return error("cannot read " + SafeText.quote(part) + "; write it like '" + key.example() + "'");
    }

    InputException error(String cause) {
        return new InputException(file, "line " + line, cause);
    }
}
