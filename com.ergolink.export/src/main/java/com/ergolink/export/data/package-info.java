/** CSV and XDF: the raw readings of all devices. */
@NullMarked
package com.ergolink.export.data;

import org.jspecify.annotations.NullMarked;
