/** Publishes to an MQTT broker, and mirrors other rooms. */
@NullMarked
package com.ergolink.mqtt;

import org.jspecify.annotations.NullMarked;
