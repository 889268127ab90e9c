/** The devices as applications see them, and the safety rules. */
@NullMarked
package com.ergolink.lab;

import org.jspecify.annotations.NullMarked;
