package com.ergolink.itests.safety;

import com.ergolink.api.driver.DeviceDriver;
import com.ergolink.api.driver.Link;
import com.ergolink.api.driver.Machine;
import com.ergolink.api.driver.Observer;
import com.ergolink.api.driver.Session;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;

/** A stock driver with one call of it, or of its session or machine, gone wrong. */
final class FaultyDriver {
    /** What is done in place of a call. */
    interface Fault {
        Object instead(Object[] arguments, Callable<Object> original, Link link) throws Exception;
    }

    private final String method;
    private final Fault fault;
    private Link link;

    private FaultyDriver(String method, Fault fault) {
        this.method = method;
        this.fault = fault;
    }

    static DeviceDriver of(DeviceDriver sound, String method, Fault fault) {
        return new FaultyDriver(method, fault).wrap(DeviceDriver.class, sound);
    }

    /** Does something else when the driver makes one kind of report. */
    static Fault observing(String report, BiConsumer<Observer, Object[]> instead) {
        return (arguments, original, link) -> {
            Observer real = (Observer) arguments[2];
            arguments[2] = Proxy.newProxyInstance(
                    Observer.class.getClassLoader(), new Class<?>[] {Observer.class}, (proxy, called, values) -> {
                        if (!called.getName().equals(report)) {
                            return called.invoke(real, values);
                        }
                        instead.accept(real, values);
                        return null;
                    });
            return original.call();
        };
    }

    private <T> T wrap(Class<T> type, T sound) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (proxy, called, arguments) -> {
                    if (arguments != null && arguments[0] instanceof Link given) {
                        link = given;
                    }
                    Callable<Object> original = () -> {
                        try {
                            return called.invoke(sound, arguments);
                        } catch (InvocationTargetException thrown) {
                            throw thrown.getCause() instanceof Exception cause ? cause : thrown;
                        }
                    };
                    Object result = called.getName().equals(method)
                            ? fault.instead(arguments, original, link)
                            : original.call();
                    if (result instanceof Optional<?> optional && optional.orElse(null) instanceof Machine machine) {
                        return Optional.of(wrap(Machine.class, machine));
                    }
                    return result instanceof Session session ? wrap(Session.class, session) : result;
                }));
    }
}
