package com.ergolink.launcher;

import com.ergolink.api.RefusedException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * One setting, as a bundle's metatype defines it.
 *
 * @param type as metatype names it, such as {@code Double}
 * @param min empty if there is none; the same goes for {@code max}
 * @param options the only values allowed; empty if any will do
 */
record Attribute(
        String key, String type, boolean many, String min, String max, List<String> options, String description) {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d{1,18}([.,]\\d{0,18})?|[.,]\\d{1,18})");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Set<String> YES = Set.of("true", "yes", "on", "1", "ja", "wahr");
    private static final Set<String> NO = Set.of("false", "no", "off", "0", "nein", "falsch");

    /** The line's value, as the type that the component expects. */
    Object convert(SettingsFile.Line line) {
        if (!many) {
            return convert(line, line.value());
        }
        boolean fractions = type.equals("Double") || type.equals("Float");
        return Pattern.compile(fractions ? ";|,\\s" : "[;,]")
                .splitAsStream(line.value())
                .filter(item -> !item.isBlank())
                .map(item -> convert(line, item.strip()))
                .toList();
    }

    private Object convert(SettingsFile.Line line, String text) {
        String value = options.isEmpty()
                ? text
                : options.stream()
                        .filter(text::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> refuse(line, "must be one of " + String.join(", ", options)));
        try {
            return switch (type) {
                case "Double" -> Double.valueOf(number(line, value).doubleValue());
                case "Float" -> Float.valueOf(number(line, value).floatValue());
                case "Long" -> Long.valueOf(number(line, value).longValueExact());
                case "Integer" -> Integer.valueOf(number(line, value).intValueExact());
                case "Short" -> Short.valueOf(number(line, value).shortValueExact());
                case "Byte" -> Byte.valueOf(number(line, value).byteValueExact());
                case "Boolean" -> truth(line, value.toLowerCase(Locale.ROOT));
                default -> value;
            };
        } catch (ArithmeticException e) {
            throw refuse(line, "must be a whole number" + bounds());
        }
    }

    private BigDecimal number(SettingsFile.Line line, String text) {
        if (!DECIMAL.matcher(text).matches()) {
            throw refuse(line, "must be a number without a unit" + bounds());
        }
        if (MAYBE_THOUSANDS.matcher(text).matches() && (text.contains(",") || text.endsWith("00"))) {
            throw refuse(line, "could mean thousands or a fraction: write thousands unbroken, and fractions as in 1.5");
        }
        BigDecimal number = new BigDecimal(text.replace(',', '.'));
        if ((!min.isEmpty() && number.compareTo(new BigDecimal(min)) < 0)
                || (!max.isEmpty() && number.compareTo(new BigDecimal(max)) > 0)) {
            throw refuse(line, "is out of range: give a number" + bounds());
        }
        return number;
    }

    private Boolean truth(SettingsFile.Line line, String word) {
        if (!YES.contains(word) && !NO.contains(word)) {
            throw refuse(line, "must be true or false");
        }
        return YES.contains(word);
    }

    private String bounds() {
        return (min.isEmpty() ? "" : " from " + min) + (max.isEmpty() ? "" : " up to " + max);
    }

    private RefusedException refuse(SettingsFile.Line line, String reason) {
        String shown = line.value().length() > 40 ? line.value().substring(0, 40) + "..." : line.value();
        return line.refuse(
                key + " = '" + shown + "' " + reason + (description.isEmpty() ? "" : " (" + description + ")"));
    }
}
