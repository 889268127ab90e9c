/**
 * What a driver implements, and what it is lent. Start at {@link com.ergolink.api.driver.DeviceDriver}.
 *
 * <p>A session is called on one thread at a time, starts none and takes no lock. It waits only in {@link
 * com.ergolink.api.driver.Link#read}, and tells the time only by {@link com.ergolink.api.driver.Link#now}.
 */
@Export
@Version("1.1.0")
@NullMarked
package com.ergolink.api.driver;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
