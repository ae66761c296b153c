package dev.chipwright.porting.padtable;

import java.util.regex.Pattern;

/** Recognises page footers, whose dates and page numbers can have the shape of a row. */
final class Footers {
    private static final String MONTH = "(jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?"
            + "|sep(t|tember)?|oct(ober)?|nov(ember)?|dec(ember)?)\\.?";
    private static final String YEAR = "(19|20)\\d\\d";
    private static final String DAY = "\\d\\d?\\.?";
    private static final Pattern DATE = Pattern.compile(
            "(?i)\\b(" + String.join(" ++", YEAR, MONTH, DAY) + "|" + String.join(" ++", DAY, MONTH, YEAR) + ")\\b");
    private static final Pattern PAGE_NUMBER = Pattern.compile("(?i)\\b\\d++ *+(of|/) *+\\d++\\b");

    private Footers() {}

    /** Whether a text is a date such as {@code 1999 Apr 12} or {@code 12 April 1999}. */
    static boolean isDate(String text) {
        return DATE.matcher(text).matches();
    }

    /** Whether a line holds a date, or a page number such as {@code 5 of 51}. */
    static boolean isFooter(String line) {
        return PAGE_NUMBER.matcher(line).find() || DATE.matcher(line).find();
    }
}
