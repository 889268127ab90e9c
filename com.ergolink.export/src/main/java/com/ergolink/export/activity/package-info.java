/** TCX and FIT: the subject's exercise, for training platforms. */
@NullMarked
package com.ergolink.export.activity;

import org.jspecify.annotations.NullMarked;
