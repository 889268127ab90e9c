package com.ergolink.api.results;

/** A time without values or without load, between two moments that do not belong to it. */
public record Gap(long from, long to, String reason) {}
