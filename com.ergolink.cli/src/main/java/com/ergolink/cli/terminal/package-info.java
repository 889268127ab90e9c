/** Standard input, output and error. Nothing here blocks the thread that steers a machine, whatever the reader does. */
@NullMarked
package com.ergolink.cli.terminal;

import org.jspecify.annotations.NullMarked;
