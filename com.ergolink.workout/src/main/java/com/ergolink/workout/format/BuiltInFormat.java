package com.ergolink.workout.format;

import com.ergolink.api.workout.ReadOptions;
import com.ergolink.api.workout.Workout;
import com.ergolink.api.workout.WorkoutFormat;
import com.ergolink.common.table.Spreadsheet;
import com.ergolink.common.text.PlainText;
import com.ergolink.common.text.Unreadable;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The formats that come with Ergolink. They rank below any that a vendor adds, and the table takes what is left. */
public abstract class BuiltInFormat implements WorkoutFormat {
    private static final String LOW = "service.ranking:Integer=-100";
    private static final String LOWEST = "service.ranking:Integer=-1000";

    private final String name;

    private BuiltInFormat(String name) {
        this.name = name;
    }

    /** In the order of their ranking, from the lowest. */
    public static List<WorkoutFormat> all() {
        return List.of(new Table(), new Erg(), new Zwo(), new GarminFit());
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final Workout read(String fileName, byte[] content, ReadOptions options) {
        Draft draft = new Draft(fileName);
        try {
            return read(content, draft, new RelativeLoads(options));
        } catch (Unreadable e) {
            throw draft.refusal(e);
        }
    }

    abstract Workout read(byte[] content, Draft draft, RelativeLoads scale);

    /** Empty if the content is no text. */
    static String peek(byte[] content) {
        return Spreadsheet.isWorkbook(content)
                ? ""
                : PlainText.decode(content, note -> {}).orElse("");
    }

    private static String text(byte[] content, Draft draft) {
        return PlainText.decode(content, draft::note)
                .orElseThrow(() -> new Unreadable("this is no workout: save it as CSV, .xlsx, ERG, MRC, ZWO or FIT"));
    }

    @Component(service = WorkoutFormat.class, property = LOWEST)
    public static final class Table extends BuiltInFormat {
        public Table() {
            super("table");
        }

        @Override
        public boolean recognises(byte[] content) {
            return true;
        }

        @Override
        Workout read(byte[] content, Draft draft, RelativeLoads scale) {
            if (Spreadsheet.isWorkbook(content)) {
                return TableReader.read(Spreadsheet.ofWorkbook(content, Header.KIND, draft::note), draft, scale);
            }
            String text = text(content, draft);
            if (text.isBlank()) {
                throw new Unreadable("the file is empty: start with a row like 'duration,power (W)'");
            }
            return TableReader.read(Spreadsheet.ofText(text, Header.KIND), draft, scale);
        }
    }

    @Component(service = WorkoutFormat.class, property = LOW)
    public static final class Erg extends BuiltInFormat {
        public Erg() {
            super("ERG or MRC");
        }

        @Override
        public boolean recognises(byte[] content) {
            String text = peek(content);
            return !ZwoReader.recognises(text) && ErgReader.recognises(text);
        }

        @Override
        Workout read(byte[] content, Draft draft, RelativeLoads scale) {
            return ErgReader.read(text(content, draft), draft, scale);
        }
    }

    @Component(service = WorkoutFormat.class, property = LOW)
    public static final class Zwo extends BuiltInFormat {
        public Zwo() {
            super("ZWO");
        }

        @Override
        public boolean recognises(byte[] content) {
            return ZwoReader.recognises(peek(content));
        }

        @Override
        Workout read(byte[] content, Draft draft, RelativeLoads scale) {
            return ZwoReader.read(text(content, draft), draft, scale);
        }
    }

    @Component(service = WorkoutFormat.class, property = LOW)
    public static final class GarminFit extends BuiltInFormat {
        public GarminFit() {
            super("FIT");
        }

        @Override
        public boolean recognises(byte[] content) {
            return FitMessages.recognises(content);
        }

        @Override
        Workout read(byte[] content, Draft draft, RelativeLoads scale) {
            return FitReader.read(content, draft, scale);
        }
    }
}
