/** The devices as applications see them. They outlive their cables and their drivers. */
@NullMarked
package com.ergolink.lab.devices;

import org.jspecify.annotations.NullMarked;
