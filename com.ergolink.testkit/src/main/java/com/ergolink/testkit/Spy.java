package com.ergolink.testkit;

import com.ergolink.api.driver.DeviceDriver;
import com.ergolink.api.driver.Machine;
import com.ergolink.api.driver.Session;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Stands between the platform and a driver. The lab makes up for some of a driver's faults, so what it does in the end
 * proves little: the checks listen to the driver's own answers.
 */
final class Spy {
    /** Runs on the port's thread, where it may use the driver. */
    interface Action {
        void run() throws IOException;
    }

    private final Map<String, Action> once = new HashMap<>();
    private final Map<String, Consumer<Object>> listeners = new HashMap<>();
    private @Nullable Machine machine;

    DeviceDriver on(DeviceDriver driver) {
        return wrap(DeviceDriver.class, driver);
    }

    /** The driver's own, as it gave it last. */
    Machine machine() {
        return Objects.requireNonNull(machine, "the driver has given no machine");
    }

    /** Acts right before the next call of a method of the session or the machine. */
    void beforeNext(String method, Action action) {
        once.put(method, action);
    }

    /** Hears of all that a method returns. */
    <T> void listen(String method, Class<T> type, Consumer<T> listener) {
        listeners.put(method, result -> listener.accept(type.cast(result)));
    }

    private <T> T wrap(Class<T> type, T real) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) -> call(real, method, arguments)));
    }

    private @Nullable Object call(Object real, Method method, @Nullable Object[] arguments) throws Throwable {
        Action action = once.remove(method.getName());
        if (action != null) {
            action.run();
        }
        Object result;
        try {
            result = method.invoke(real, arguments);
        } catch (InvocationTargetException thrown) {
            throw thrown.getTargetException();
        }
        listeners.getOrDefault(method.getName(), unheard -> {}).accept(result);
        if (result instanceof Optional<?> optional && optional.orElse(null) instanceof Machine given) {
            machine = given;
            return Optional.of(wrap(Machine.class, given));
        }
        return result instanceof Session session ? wrap(Session.class, session) : result;
    }
}
