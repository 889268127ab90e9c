package com.ergolink.api;

/** A bundle that could not be loaded, or whose driver was set aside, and why. */
public record DriverFailure(String file, String reason) {}
