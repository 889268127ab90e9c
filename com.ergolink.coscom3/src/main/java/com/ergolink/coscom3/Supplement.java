package com.ergolink.coscom3;

import com.ergolink.api.Channel;
import com.ergolink.api.RefusedException;
import com.ergolink.wire.star.Frame;
import com.ergolink.wire.star.Head;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The lab's additions to the published indices.
 *
 * @param variables by the head of their query
 * @param driveSpeed in m/s
 */
record Supplement(
        Map<Head, Channel> variables,
        Optional<Template> elevation,
        Optional<Template> eventMask,
        boolean allowsMcu4,
        double driveSpeed) {
    static final Supplement NONE = of("", "", "", false, 45);

    private static final String GRADE = "{grade}";

    /** An action with its inputs. */
    record Template(Head head, List<String> inputs) {
        Frame frame(String grade) {
            return Frame.request(
                    head,
                    inputs.stream()
                            .map(input -> input.equals(GRADE) ? grade : input)
                            .toList());
        }
    }

    /** Reads the settings, and throws {@link RefusedException} for a faulty one. */
    static Supplement of(String variables, String elevation, String eventMask, boolean allowsMcu4, double kmh) {
        Map<Head, Channel> named = new LinkedHashMap<>();
        Pattern form = Pattern.compile("(?i)s(\\d{1,3})v(\\d{1,3})\\s+(\\S+)\\s*(.*)");
        for (String entry : variables.split(";", -1)) {
            Matcher parts = form.matcher(entry.strip());
            if (parts.matches()) {
                named.put(
                        Head.of("Q" + parts.group(2) + "s" + parts.group(1) + "d0"),
                        new Channel(parts.group(3), parts.group(4)));
            } else if (!entry.isBlank()) {
                throw new RefusedException("variables: write '" + entry.strip() + "' like s2V90 speed m/s");
            }
        }
        return new Supplement(
                named,
                template("elevation.action", elevation, 1),
                template("event.mask.action", eventMask, 0),
                allowsMcu4,
                kmh / 3.6);
    }

    private static Optional<Template> template(String key, String text, int grades) {
        if (text.isBlank()) {
            return Optional.empty();
        }
        List<String> words = List.of(text.strip().split("\\s+"));
        List<String> inputs = words.subList(1, words.size());
        Optional<Head> head = Head.parse(words.get(0))
                .filter(each -> each.type() == Head.ACTION && !Published.ACTIONS.contains(each));
        if (head.isEmpty()
                || Collections.frequency(inputs, GRADE) != grades
                || (grades == 0 && head.get().service() != Published.MEASURES)) {
            throw new RefusedException(key + " is '" + text + "': give an action that has no other use, as in "
                    + (grades == 0 ? "A91s2 255" : "A90s4 {grade} 0"));
        }
        return Optional.of(new Template(head.get(), inputs));
    }
}
