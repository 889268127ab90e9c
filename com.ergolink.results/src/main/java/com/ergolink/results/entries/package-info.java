/** What an operator enters, chooses and states, with its history. */
@NullMarked
package com.ergolink.results.entries;

import org.jspecify.annotations.NullMarked;
