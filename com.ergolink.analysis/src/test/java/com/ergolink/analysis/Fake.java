package com.ergolink.analysis;

import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Stands in for an interface of which a test needs only a few answers. */
public final class Fake {
    private Fake() {}

    /** Each method gives the answer under its name. An answer that is a function is given the arguments. */
    @SuppressWarnings("unchecked")
    public static <T> T of(Class<T> type, Map<String, ?> answers) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (self, method, arguments) -> {
                    Object answer = answers.containsKey(method.getName())
                            ? answers.get(method.getName())
                            : Objects.requireNonNull(method.getDefaultValue(), method.getName());
                    return answer instanceof Function<?, ?> function
                            ? ((Function<Object[], ?>) function).apply(arguments)
                            : answer;
                }));
    }
}
