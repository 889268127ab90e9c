/** What all parts are built from. */
@NullMarked
package com.ergolink.rcp.widget;

import org.jspecify.annotations.NullMarked;
