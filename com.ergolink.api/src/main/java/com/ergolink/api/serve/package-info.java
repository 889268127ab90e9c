/** Opens a lab to the network: the dashboard with its HTTP API, MQTT, and Lab Streaming Layer. */
@Export
@Version("1.1.0")
@NullMarked
package com.ergolink.api.serve;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
