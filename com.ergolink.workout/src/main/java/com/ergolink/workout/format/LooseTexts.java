package com.ergolink.workout.format;

import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Mends the texts and comments of a ZWO file, which people edit by hand. Every line keeps its number. A text that may
 * have swallowed a step is left as it is, with all that follows, so that the file is refused.
 */
final class LooseTexts {
    private static final Pattern START = Pattern.compile("(?i)<!--|<!\\[CDATA\\["
            + "|<(?<element>name|n|description|author|category|subcategory)\\s*+>"
            + "|<(?:textevent|textnotification|tag)(?:\\s++(?!message\\b|text\\b|name\\b)\\w++\\s*+=\\s*+(?:\"[^\"<>]*+\"|'[^'<>]*+')){0,8}+"
            + "\\s++(?:message|text|name)\\s*+=\\s*+(?<quote>[\"'])");
    private static final String REST_OF_TAG =
            "(?:\\s++\\w++\\s*+=\\s*+(?:\"[^\"<>]*+\"|'[^'<>]*+')){0,8}+\\s*+(?:/>|>\\s*+<)";
    private static final Map<String, Pattern> QUOTE_ENDS =
            Map.of("\"", Pattern.compile("\"" + REST_OF_TAG), "'", Pattern.compile("'" + REST_OF_TAG));
    private static final Pattern COMMENT_END = Pattern.compile("-->");
    private static final Pattern CDATA_END = Pattern.compile("]]>");
    private static final Pattern STEP = Pattern.compile(
            "(?i)duration\\s*+=|</?(workout|steadystate|solidstate|warmup|ramp|cooldown|intervalst|freeride|maxeffort)");
    private static final Pattern AMPERSAND =
            Pattern.compile("&(?!(amp|lt|gt|quot|apos|#\\d{1,7}|#x\\p{XDigit}{1,6});)");

    private LooseTexts() {}

    static String mend(String xml) {
        StringBuilder mended = new StringBuilder();
        Matcher start = START.matcher(xml);
        int done = 0;
        while (start.find(done)) {
            Matcher end = endOf(start).matcher(xml);
            if (!end.find(start.end())) {
                break;
            }
            String text = xml.substring(start.end(), end.start());
            if (start.group().startsWith("<![")) {
                mended.append(xml, done, end.start());
            } else if (start.group().equals("<!--") && !text.contains("<!--")) {
                mended.append(xml, done, start.end()).append(text.replaceAll("[^\\r\\n]", " "));
            } else if (start.group().equals("<!--") || STEP.matcher(text).find()) {
                break;
            } else {
                mended.append(xml, done, start.end()).append(text.contains("<![CDATA[") ? text : escaped(text));
            }
            done = end.start();
        }
        return mended.append(xml, done, xml.length()).toString();
    }

    private static Pattern endOf(Matcher start) {
        if (start.group("element") != null) {
            return Pattern.compile("</" + start.group("element") + "\\s*+>");
        }
        return start.group("quote") != null
                ? Objects.requireNonNull(QUOTE_ENDS.get(start.group("quote")))
                : start.group().equals("<!--") ? COMMENT_END : CDATA_END;
    }

    private static String escaped(String text) {
        return AMPERSAND
                .matcher(text)
                .replaceAll("&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&apos;")
                .replaceAll("[\\p{Cc}&&[^\\r\\n]]", " ");
    }
}
