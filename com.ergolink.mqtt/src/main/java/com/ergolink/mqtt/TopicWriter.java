package com.ergolink.mqtt;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where published lines go. It never throws: a line that cannot be sent is lost. */
@FunctionalInterface
interface TopicWriter {
    TopicWriter NOWHERE = (topic, line, retained) -> {};

    void send(Topic topic, Map<String, ? extends @Nullable Object> line, boolean retained);
}
