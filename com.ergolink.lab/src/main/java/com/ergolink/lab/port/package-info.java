/** What runs on a port's thread: it has the driver carry out what the interlock permits, and tells the interlock how that went. */
@NullMarked
package com.ergolink.lab.port;

import org.jspecify.annotations.NullMarked;
