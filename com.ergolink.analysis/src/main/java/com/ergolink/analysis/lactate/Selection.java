package com.ergolink.analysis.lactate;

import com.ergolink.api.Language;
import com.ergolink.api.RefusedException;
import com.ergolink.api.results.Choice;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The methods that the zones and the report use: the lab's, or those that the operator chose for one test. */
record Selection(Method lt1, Method lt2, List<Method> further, int zones) {
    static Selection of(LactateSettings settings) {
        if (settings.zones() != 3 && settings.zones() != 5) {
            throw new RefusedException("the setting zones is " + settings.zones() + ", and must be 3 or 5");
        }
        return new Selection(
                Method.withId(settings.lt1()),
                Method.withId(settings.lt2()),
                Arrays.stream(settings.report())
                        .filter(id -> !id.isBlank())
                        .map(Method::withId)
                        .toList(),
                settings.zones());
    }

    List<Choice> choices(Language language) {
        Map<String, String> methods = new LinkedHashMap<>();
        for (Method method : Method.values()) {
            methods.put(method.id(), method.title(language));
        }
        return List.of(
                new Choice("lt1", language.pick("First threshold (LT1)", "Erste Schwelle (LT1)"), methods, lt1.id()),
                new Choice("lt2", language.pick("Second threshold (LT2)", "Zweite Schwelle (LT2)"), methods, lt2.id()),
                new Choice(
                        "zones",
                        language.pick("Training zones", "Trainingsbereiche"),
                        new TreeMap<>(Map.of("3", language.pick("Three", "Drei"), "5", language.pick("Five", "Fünf"))),
                        String.valueOf(zones)));
    }

    Selection with(Map<String, String> chosen) {
        return new Selection(
                Method.withId(chosen.getOrDefault("lt1", lt1.id())),
                Method.withId(chosen.getOrDefault("lt2", lt2.id())),
                further,
                chosen.getOrDefault("zones", String.valueOf(zones)).equals("3") ? 3 : 5);
    }

    /** Those of the report's first page. */
    List<Method> shown() {
        return Stream.concat(Stream.of(lt1, lt2), further.stream()).distinct().toList();
    }

    /** LT1, LT2, or nothing. */
    String role(Method method) {
        return method == lt1 ? "LT1" : method == lt2 ? "LT2" : "";
    }
}
