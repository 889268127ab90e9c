package com.ergolink.workout.format;

import com.ergolink.api.workout.ReadOptions;
import com.ergolink.api.workout.Workout;
import com.ergolink.api.workout.Workouts;
import com.ergolink.common.table.Spreadsheet;
import com.ergolink.common.text.PlainText;
import com.ergolink.common.text.Unreadable;

/** Tells the formats apart, by content alone. */
public final class Formats {
    private Formats() {}

    public static Workout read(String fileName, byte[] content, ReadOptions options) {
        Draft draft = new Draft(fileName);
        try {
            return read(content, draft, new Scale(options));
        } catch (Unreadable e) {
            throw draft.refusal(e);
        }
    }

    private static Workout read(byte[] content, Draft draft, Scale scale) {
        if (content.length > Workouts.MAX_BYTES) {
            throw new Unreadable("the file is larger than 10 MB, which is the limit: is it a workout?");
        }
        if (Spreadsheet.isWorkbook(content)) {
            return TableFormat.read(Spreadsheet.ofWorkbook(content, Header.KIND, draft::note), draft, scale);
        }
        String text = PlainText.decode(content, draft::note)
                .orElseThrow(() -> new Unreadable("this is no workout: save it as CSV, .xlsx, ERG, MRC or ZWO"));
        if (text.isBlank()) {
            throw new Unreadable("the file is empty: start with a row like 'duration,power (W)'");
        }
        if (ZwoFormat.recognises(text)) {
            return ZwoFormat.read(text, draft, scale);
        }
        return ErgFormat.recognises(text)
                ? ErgFormat.read(text, draft, scale)
                : TableFormat.read(Spreadsheet.ofText(text, Header.KIND), draft, scale);
    }
}
