package com.ergolink.workout.format;

import com.ergolink.api.workout.ReadOptions;
import com.ergolink.api.workout.Workout;
import com.ergolink.api.workout.Workouts;
import java.util.Arrays;

/** Tells the formats apart, by content alone. */
public final class Formats {
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] OLD_EXCEL = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    private Formats() {}

    public static Workout read(String fileName, byte[] content, ReadOptions options) {
        Draft draft = new Draft(fileName);
        try {
            return read(content, draft, new Scale(options));
        } catch (Unreadable e) {
            throw draft.refusal(0, String.valueOf(e.getMessage()));
        }
    }

    private static Workout read(byte[] content, Draft draft, Scale scale) {
        if (content.length > Workouts.MAX_BYTES) {
            throw new Unreadable("the file is larger than 10 MB, which is the limit: is it a workout?");
        }
        if (startsWith(content, OLD_EXCEL)) {
            throw new Unreadable(
                    "this is an old .xls or a locked workbook: save it as .xlsx without a password, or as CSV");
        }
        if (startsWith(content, ZIP)) {
            return TableFormat.read(Workbook.rows(content, draft), draft, scale);
        }
        String text = Text.decode(content, draft::note);
        if (text.isBlank()) {
            throw new Unreadable("the file is empty: start with a row like 'duration,power (W)'");
        }
        if (ZwoFormat.recognises(text)) {
            return ZwoFormat.read(text, draft, scale);
        }
        return ErgFormat.recognises(text)
                ? ErgFormat.read(text, draft, scale)
                : TableFormat.read(SeparatedText.rows(text, draft), draft, scale);
    }

    private static boolean startsWith(byte[] content, byte[] mark) {
        return content.length >= mark.length && Arrays.equals(content, 0, mark.length, mark, 0, mark.length);
    }
}
