package io.harqgen.model.frame;

import io.harqgen.model.InputException;
import io.harqgen.model.Internal;
import io.harqgen.model.Names;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a spreadsheet writes in a cell whose formula failed. It starts with {@code #}, as a comment does. */
@Internal
public final class CellErrors {
    /** Enough characters to tell one. */
    public static final int LONGEST = 32;

    /** Most languages end in ! or ?, as #NUM! and #WERT! do. Next are #N/A and its translations, and a narrow column. */
    private static final Pattern ERROR = Pattern.compile(
            "(?:#[\u00A1\u00BF]?\\p{Lu}[\\p{Lu}/0-9_]{1,20}[!?]|#(?:N/[A-Z]|NV|\u041D/\u0414|GETTING_DATA))(?=\\h*+(?:$|[,;|\"\\]#\\d-]|[\\w-]++=))"
                    + "|#{3,24}(?=[,;\\t][#\\d-])");

    private CellErrors() {}

    /** Refuses a text that starts with one. */
    public static void refuseAtStart(CharSequence text) {
        Matcher error = ERROR.matcher(text);
        if (error.lookingAt()) {
            throw new InputException(
                    "a cell holds a spreadsheet's error, " + Names.quote(error.group()) + "; mend its formula");
        }
    }

    public static boolean isAtStart(CharSequence text) {
        return ERROR.matcher(text).lookingAt();
    }
}
