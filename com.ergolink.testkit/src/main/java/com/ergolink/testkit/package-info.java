/** The conformance tests that every driver passes. */
@NullMarked
package com.ergolink.testkit;

import org.jspecify.annotations.NullMarked;
