package com.ergolink.archive;

import com.ergolink.common.text.PlainText;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;

/** The words that someone searches for. Müller is found by müller, muller and mueller. */
record SearchWords(List<String> words) {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

    static SearchWords of(String text) {
        return new SearchWords(
                Pattern.compile(" ").splitAsStream(unaccented(text)).toList());
    }

    /** Whether each word is in one of two texts that {@link #searchable} gave. */
    boolean areIn(String text, String other) {
        for (String word : words) {
            if (!text.contains(word) && !other.contains(word)) {
                return false;
            }
        }
        return true;
    }

    static String searchable(String text) {
        String unaccented = unaccented(text);
        String spelledOut = spelledOut(text);
        return unaccented.equals(spelledOut) ? unaccented : unaccented + " " + spelledOut;
    }

    /** In lower case. */
    static String unaccented(String text) {
        return ACCENTS.matcher(Normalizer.normalize(PlainText.folded(text), Normalizer.Form.NFD))
                .replaceAll("")
                .replace("ß", "ss");
    }

    /** As {@link #unaccented}, with an e for each umlaut. */
    static String spelledOut(String text) {
        return unaccented(
                PlainText.folded(text).replace("ä", "ae").replace("ö", "oe").replace("ü", "ue"));
    }
}
