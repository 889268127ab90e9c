/**
 * Lab Streaming Layer, both ways, over liblsl. The library is loaded when it is first needed, so that all else works
 * without it. Nothing that comes from a stream is a command.
 */
@NullMarked
package com.ergolink.lsl;

import org.jspecify.annotations.NullMarked;
