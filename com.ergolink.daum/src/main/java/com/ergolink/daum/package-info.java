/** Driver for daum premium and medical ergometers. */
@NullMarked
package com.ergolink.daum;

import org.jspecify.annotations.NullMarked;
