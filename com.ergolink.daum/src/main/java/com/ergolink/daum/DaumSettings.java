package com.ergolink.daum;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.metatype.annotations.Option;

/** What a lab can say about its daum ergometers. */
@ObjectClassDefinition(name = "Ergolink daum driver", description = "For daum premium and medical ergometers")
@interface DaumSettings {
    @AttributeDefinition(
            description = "The unit in which bikes and cross trainers send their speed in X70",
            options = {@Option(label = "m/s", value = "m/s"), @Option(label = "km/h", value = "km/h")})
    String bike_speed_unit() default "m/s";
}
