package com.ergolink.web.session;

import com.ergolink.api.ControlRequest;
import com.ergolink.api.Device;
import com.ergolink.api.Subject;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What a person asked for when they started a session, whatever is to drive it.
 *
 * @param pulseDevice the one device whose pulse counts; if empty, any in this room
 */
public record Order(
        Device machine,
        ControlRequest request,
        Subject subject,
        OptionalInt maxHeartRate,
        Optional<String> pulseDevice) {}
