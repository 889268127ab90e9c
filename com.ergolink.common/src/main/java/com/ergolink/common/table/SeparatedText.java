package com.ergolink.common.table;

import com.ergolink.common.text.Unreadable;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Splits text into rows. The separator is the one that makes a header of one of the first lines. */
final class SeparatedText {
    private static final String SEPARATORS = ",;\t|";
    private static final int LONGEST_HEADER = 10_000;
    private static final Pattern ROW_WITHIN_CELL = Pattern.compile("[\r\n][^\r\n,;\t|]{0,100}[,;\t|] ?\"?\\d");

    private SeparatedText() {}

    static List<TableRow> rows(String text, TableKind kind) {
        char separator = separator(text, kind);
        List<TableRow> rows = new ArrayList<>();
        int line = 0;
        try {
            for (CsvRecord record : reader(separator, text)) {
                line = (int) record.getStartingLineNumber();
                add(rows, record, kind);
            }
        } catch (Unreadable e) {
            throw e.at(line);
        } catch (CsvParseException e) {
            throw new Unreadable(
                    nextRowAfter(line, text),
                    "a quote is not closed where its cell ends, or the row has far too many cells: mend the row");
        }
        if (separator == ',') {
            refuseSplitNumbers(rows, kind);
        }
        return rows;
    }

    private static int nextRowAfter(int line, String text) {
        return line
                + 1
                + (int) text.lines().skip(line).takeWhile(String::isEmpty).count();
    }

    private static CsvReader<CsvRecord> reader(char separator, String text) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(true)
                .allowUnclosedQuote(false)
                .ofCsvRecord(text);
    }

    private static void add(List<TableRow> rows, CsvRecord record, TableKind kind) {
        for (String cell : record.getFields()) {
            if (ROW_WITHIN_CELL.matcher(cell).find()) {
                throw new Unreadable("a quote opens here and takes in the rows below: close it, or remove it");
            }
        }
        TableRow.add(rows, (int) record.getStartingLineNumber(), record.getFields(), kind);
    }

    private static char separator(String text, TableKind kind) {
        List<String> lines = text.lines()
                .filter(line -> line.length() < LONGEST_HEADER && line.chars().anyMatch(Character::isLetter))
                .limit(TableKind.MAX_ROWS_ABOVE + 1)
                .toList();
        char best = ',';
        int bestScore = 0;
        for (String line : lines) {
            for (int i = 0; i < SEPARATORS.length(); i++) {
                char separator = SEPARATORS.charAt(i);
                int score = line.indexOf(separator) < 0
                        ? 0
                        : kind.score().applyAsInt(List.of(line.split(Pattern.quote(String.valueOf(separator)))));
                if (score > bestScore) {
                    best = separator;
                    bestScore = score;
                }
            }
        }
        return best;
    }

    /** An unquoted 6,5 shifts the cells after it. Where the last one was empty, only the row's width gives it away. */
    private static void refuseSplitNumbers(List<TableRow> rows, TableKind kind) {
        kind.header(rows).ifPresent(top -> {
            int width = rows.get(top).cells().size();
            List<TableRow> body = rows.subList(top + 1, rows.size());
            boolean allWider = body.stream().allMatch(row -> row.cells().size() > width);
            boolean endsInText = kind.holdsText().test(rows.get(top).cell(width - 1));
            for (TableRow row : body) {
                if (row.cells().size() > width && row.cell(width - 1).matches("\\d+") && (endsInText || !allWider)) {
                    throw new Unreadable(
                            row.line(),
                            "the row has more cells than the header, perhaps through a decimal"
                                    + " comma: use a decimal point, or semicolons between the cells");
                }
            }
        });
    }
}
