package com.ergolink.serial;

import com.ergolink.serial.core.PortTimes;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The settings under the PID {@code com.ergolink.serial}. */
@ObjectClassDefinition(name = "Ergolink ports", description = "How ports are probed, and how long devices may take")
@interface TransportConfiguration {
    @AttributeDefinition(
            name = "Listen",
            description = "Milliseconds for which a port is listened to before anything is sent",
            min = "50",
            max = "60000")
    int listen_ms() default PortTimes.LISTEN_MILLIS;

    @AttributeDefinition(
            name = "Listen again",
            description = "Milliseconds of listening at each further baud rate, if something unknown was heard",
            min = "50",
            max = "60000")
    int listen_again_ms() default PortTimes.LISTEN_MILLIS;

    @AttributeDefinition(
            name = "Reaction",
            description = "Milliseconds that a device gets to answer, on top of the time on the wire",
            min = "10",
            max = "500")
    int reaction_ms() default PortTimes.REACTION_MILLIS;

    @AttributeDefinition(
            name = "Probe interval",
            description = "Milliseconds between two attempts on a port whose device is not recognised",
            min = "100",
            max = "3600000")
    int probe_interval_ms() default PortTimes.PROBE_INTERVAL_MILLIS;
}
