/** What the lab tells: messages on their way to subscribers, and answers on their way to callers. */
@NullMarked
package com.ergolink.lab.messages;

import org.jspecify.annotations.NullMarked;
