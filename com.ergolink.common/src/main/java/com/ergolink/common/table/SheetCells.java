package com.ergolink.common.table;

import com.ergolink.common.text.Decimals;
import com.ergolink.common.xml.Xml;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Gives the cells of a workbook the text that they stand for, since times and percentages are stored as fractions. */
final class SheetCells {
    /** What follows a time that a workbook stores as hours and minutes, but shows just like minutes and seconds. */
    private static final String SHOWN_WITHOUT_SECONDS = " (h:mm)";

    private static final Pattern LITERAL = Pattern.compile("\"[^\"]{0,255}\"|\\\\.|\\[[^]hms][^]]{0,255}]");

    /** The formats that a workbook uses without defining them, as far as they change a number's meaning. */
    private static final Map<String, String> STANDARD_FORMATS = Map.ofEntries(
            Map.entry("9", "0%"),
            Map.entry("10", "0.00%"),
            Map.entry("14", "d-m-y"),
            Map.entry("15", "d-m-y"),
            Map.entry("16", "d-m"),
            Map.entry("17", "m-y"),
            Map.entry("18", "h:mm"),
            Map.entry("19", "h:mm:ss"),
            Map.entry("20", "h:mm"),
            Map.entry("21", "h:mm:ss"),
            Map.entry("22", "d-m-y h:mm"),
            Map.entry("45", "mm:ss"),
            Map.entry("46", "[h]:mm:ss"),
            Map.entry("47", "mm:ss.0"));

    private final List<String> sharedStrings = new ArrayList<>();
    private final Map<String, String> formats = new HashMap<>(STANDARD_FORMATS);
    private final List<String> formatOfStyle = new ArrayList<>();
    private final StringBuilder content = new StringBuilder();
    private boolean formula;

    static int index(String text) {
        if (!text.matches("\\d{1,9}")) {
            throw Workbook.damaged();
        }
        return Integer.parseInt(text);
    }

    void readSharedString(Xml.Element element, String text) {
        if (element.name().equals("t") && !element.parent().equals("rph")) {
            content.append(text);
        } else if (element.name().equals("si")) {
            sharedStrings.add(takeContent());
        }
    }

    void readStyle(Xml.Element element, String text) {
        if (element.name().equals("numfmt") && element.parent().equals("numfmts")) {
            String code = element.get("formatcode").orElse("").toLowerCase(Locale.ROOT);
            formats.put(
                    element.get("numfmtid").orElse(""),
                    LITERAL.matcher(code).replaceAll("").replace("general", ""));
        } else if (element.name().equals("xf") && element.parent().equals("cellxfs")) {
            formatOfStyle.add(formats.getOrDefault(element.get("numfmtid").orElse(""), ""));
        }
    }

    /** Takes the elements within a row, and adds each cell to it in its column. */
    void readCell(Xml.Element element, String text, List<String> row) {
        switch (element.name()) {
            case "v", "t" -> content.append(element.parent().equals("rph") ? "" : text);
            case "f" -> formula = true;
            case "c" -> {
                String shown = shown(element, takeContent());
                int column = element.get("r").map(SheetCells::column).orElse(row.size());
                formula = false;
                if (column >= TableRow.MAX_COLUMNS) {
                    if (!shown.isBlank()) {
                        throw TableRow.tooWide();
                    }
                    return;
                }
                while (row.size() <= column) {
                    row.add("");
                }
                row.set(column, shown);
            }
            default -> {}
        }
    }

    private String takeContent() {
        String text = content.toString();
        content.setLength(0);
        return text;
    }

    private static int column(String reference) {
        if (!reference.matches("[A-Z]{1,3}\\d+")) {
            throw Workbook.damaged();
        }
        return reference.chars().filter(Character::isLetter).reduce(0, (sum, letter) -> sum * 26 + letter - 'A' + 1)
                - 1;
    }

    private String shown(Xml.Element cell, String value) {
        String type = cell.get("t").orElse("n");
        if (value.isEmpty()) {
            return formula && !type.equals("str") ? "(a formula without a result)" : "";
        }
        return switch (type) {
            case "s" -> lookUp(sharedStrings, value);
            case "b" -> value.equals("1") ? "TRUE" : "FALSE";
            case "n" ->
                number(
                        Decimals.parse(value),
                        cell.get("s")
                                .filter(style -> !formatOfStyle.isEmpty())
                                .map(style -> lookUp(formatOfStyle, style))
                                .orElse(""));
            default -> value;
        };
    }

    private static String lookUp(List<String> table, String index) {
        if (index(index) >= table.size()) {
            throw Workbook.damaged();
        }
        return table.get(index(index));
    }

    private static String number(double value, String format) {
        if (format.contains("%")) {
            return decimal(value * 100) + "%";
        }
        if (format.contains("y") || format.replace("red", "").contains("d")) {
            return "(a date)";
        }
        if (!format.contains("h") && !format.contains("s") && !format.contains("m")) {
            return decimal(value);
        }
        Duration time = Duration.ofMillis(Math.round(value * 86_400_000));
        String hours = String.format(Locale.ROOT, "%d:%02d", time.toHours(), time.toMinutesPart());
        if (format.contains("h") && !format.contains("s") && time.toSecondsPart() == 0) {
            return hours + SHOWN_WITHOUT_SECONDS;
        }
        return hours
                + String.format(Locale.ROOT, ":%02d", time.toSecondsPart())
                + (time.toMillisPart() == 0 ? "" : String.format(Locale.ROOT, ".%03d", time.toMillisPart()));
    }

    /** Never with three decimals, which in text could be a thousands separator. */
    private static String decimal(double value) {
        BigDecimal number = BigDecimal.valueOf(Decimals.rounded(value, 9)).stripTrailingZeros();
        return number.toPlainString() + (number.scale() == 3 ? "0" : "");
    }
}
