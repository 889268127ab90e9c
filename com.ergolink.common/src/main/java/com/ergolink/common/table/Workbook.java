package com.ergolink.common.table;

import com.ergolink.common.text.PlainText;
import com.ergolink.common.text.Unreadable;
import com.ergolink.common.xml.Xml;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The rows of an .xlsx file: those of its first visible sheet that has a header. */
final class Workbook {
    /** What all the parts that are read may unpack to. A sheet of 100,000 rows takes about half. */
    private static final int MAX_UNPACKED_BYTES = 50_000_000;

    private record Sheet(String name, String relation) {}

    private final ZipFile zip;
    private final TableKind kind;
    private final Consumer<String> notes;
    private int unpackedBytes;

    private Workbook(ZipFile zip, TableKind kind, Consumer<String> notes) {
        this.zip = zip;
        this.kind = kind;
        this.notes = notes;
    }

    static List<TableRow> rows(byte[] content, TableKind kind, Consumer<String> notes) {
        try {
            // Only a file gives access to the archive's directory, so that unneeded parts stay packed.
            Path copy = Files.createTempFile("ergolink", ".xlsx");
            try (ZipFile zip = new ZipFile(Files.write(copy, content).toFile())) {
                return new Workbook(zip, kind, notes).rows();
            } finally {
                Files.delete(copy);
            }
        } catch (ZipException e) {
            throw damaged();
        } catch (IOException e) {
            throw new Unreadable("the workbook cannot be unpacked (" + e.getMessage() + "): save it as CSV");
        }
    }

    static Unreadable damaged() {
        return new Unreadable("this is no whole .xlsx workbook: save it again as .xlsx or CSV");
    }

    private List<TableRow> rows() throws IOException {
        List<Sheet> sheets = new ArrayList<>();
        walk("xl/workbook.xml", (element, text) -> {
            if (element.name().equals("sheet")
                    && element.get("state").orElse("visible").equals("visible")) {
                sheets.add(new Sheet(
                        element.get("name").orElse(""), element.get("id").orElse("")));
            }
        });
        Map<String, String> parts = new HashMap<>();
        walk(
                "xl/_rels/workbook.xml.rels",
                (element, text) -> element.get("target").ifPresent(target -> {
                    String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
                    String type = element.get("type").orElse("");
                    parts.put(element.get("id").orElse(""), part);
                    parts.put(type.substring(type.lastIndexOf('/') + 1), part);
                }));
        SheetCells cells = new SheetCells();
        if (parts.containsKey("sharedStrings")) {
            walk(parts.get("sharedStrings"), cells::readSharedString);
        }
        if (parts.containsKey("styles")) {
            walk(parts.get("styles"), cells::readStyle);
        }
        for (Sheet sheet : sheets) {
            Hidden hidden = new Hidden();
            List<TableRow> rows = rowsOf(parts.getOrDefault(sheet.relation(), ""), cells, hidden);
            if (kind.header(rows).isPresent()) {
                if (sheets.size() > 1) {
                    notes.accept("of " + sheets.size() + " sheets, " + PlainText.quoted(sheet.name()) + " was read");
                }
                hidden.tell(rows.subList(kind.header(rows).orElseThrow(), rows.size()), notes);
                return rows;
            }
        }
        throw new Unreadable(kind.noHeader());
    }

    private List<TableRow> rowsOf(String part, SheetCells cells, Hidden hidden) throws IOException {
        List<TableRow> rows = new ArrayList<>();
        List<String> row = new ArrayList<>();
        walk(part, (element, text) -> {
            if (element.name().equals("row")) {
                int after = rows.isEmpty() ? 1 : rows.get(rows.size() - 1).line() + 1;
                int line = element.get("r").map(SheetCells::index).orElse(after);
                TableRow.add(rows, line, row, kind);
                hidden.readRow(element, line);
                row.clear();
            } else if (element.name().equals("col")) {
                hidden.readColumns(element);
            } else {
                cells.readCell(element, text, row);
            }
        });
        return rows;
    }

    private void walk(String part, Xml.Visitor visitor) throws IOException {
        ZipEntry entry = zip.getEntry(part);
        if (entry == null) {
            throw damaged();
        }
        int room = MAX_UNPACKED_BYTES - unpackedBytes;
        byte[] bytes;
        try (InputStream in = zip.getInputStream(entry)) {
            // The stated size refuses at once, and the bounded read catches one that lies.
            bytes = entry.getSize() > room ? new byte[0] : in.readNBytes(room + 1);
        }
        if (entry.getSize() > room || bytes.length > room) {
            throw new Unreadable("the workbook unpacks to more than 50 MB, which is the limit: save the table alone");
        }
        unpackedBytes += bytes.length;
        Xml.walk(PlainText.decode(bytes, note -> {}).orElseThrow(Workbook::damaged), line -> damaged(), visitor);
    }
}
