/** The report that a lab hands to the subject. */
@NullMarked
package com.ergolink.export.report;

import org.jspecify.annotations.NullMarked;
