package com.ergolink.record.export;

/** A time without values, between two moments that do not belong to it. */
record Gap(long from, long to, String reason) {}
