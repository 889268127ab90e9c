package com.ergolink.common.table;

import com.ergolink.common.text.Unreadable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Reads a table's rows, less the blank ones. Every fault is an {@link Unreadable}. */
public final class Spreadsheet {
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] OLD_EXCEL = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    private Spreadsheet() {}

    public static boolean isWorkbook(byte[] content) {
        return startsWith(content, ZIP) || startsWith(content, OLD_EXCEL);
    }

    /** From the first visible sheet of an .xlsx file that has a header. */
    public static List<TableRow> ofWorkbook(byte[] content, TableKind kind, Consumer<String> notes) {
        if (startsWith(content, OLD_EXCEL)) {
            throw new Unreadable(
                    "this is an old .xls or a locked workbook: save it as .xlsx without a password, or as CSV");
        }
        return Workbook.rows(content, kind, notes);
    }

    /** From text with commas, semicolons, tabs or bars between the cells. */
    public static List<TableRow> ofText(String text, TableKind kind) {
        return SeparatedText.rows(text, kind);
    }

    private static boolean startsWith(byte[] content, byte[] mark) {
        return content.length >= mark.length && Arrays.equals(content, 0, mark.length, mark, 0, mark.length);
    }
}
