/** XML and HTML in which text stays text. */
@NullMarked
package com.ergolink.export.markup;

import org.jspecify.annotations.NullMarked;
