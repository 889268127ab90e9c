/** XML from outside. */
@NullMarked
package com.ergolink.common.xml;

import org.jspecify.annotations.NullMarked;
