package com.ergolink.lab;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The lab's limits. The defaults are those of {@code Limits.DEFAULT}. */
@ObjectClassDefinition(name = "Ergolink lab", description = "The limits that hold for every machine")
@interface LabSettings {
    @AttributeDefinition(description = "The highest speed, in km/h", min = "0", max = "100")
    double max_speed() default 22;

    @AttributeDefinition(description = "The steepest grade, uphill or downhill, in %", min = "0", max = "100")
    double max_grade() default 25;

    @AttributeDefinition(description = "The highest power, in W", min = "0", max = "5000")
    double max_power() default 800;

    @AttributeDefinition(description = "The highest cadence, per minute", min = "0", max = "300")
    double max_cadence() default 130;

    @AttributeDefinition(description = "The highest torque, in N·m", min = "0", max = "500")
    double max_torque() default 80;

    @AttributeDefinition(description = "The most that a belt may speed up by, in m/s²", min = "0.01", max = "5")
    double acceleration() default 0.5;

    @AttributeDefinition(description = "How long a controller may stay silent, in seconds", min = "0.5", max = "30")
    double lease() default 3;

    @AttributeDefinition(description = "How long before a step its warning comes, in seconds", min = "0.5", max = "10")
    double warning() default 2;
}
