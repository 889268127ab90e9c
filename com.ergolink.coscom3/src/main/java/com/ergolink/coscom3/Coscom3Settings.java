package com.ergolink.coscom3;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** What the notes on coscom v3 do not publish, for a lab that has the vendor's tables. */
@ObjectClassDefinition(name = "Ergolink coscom v3 driver", description = "For h/p/cosmos MCU4 and MCU5 treadmills")
@interface Coscom3Settings {
    @AttributeDefinition(description = "Variables to poll and name, such as: s2V90 speed m/s; s2V91 grade %")
    String variables() default "";

    @AttributeDefinition(description = "The action that sets the grade in %, and its inputs, such as: A90s4 {grade} 0")
    String elevation_action() default "";

    @AttributeDefinition(description = "The measures service's SetEventMask and its input, such as: A91s2 255")
    String event_mask_action() default "";

    @AttributeDefinition(description = "Whether MCU4 boards may be driven. Only if all have firmware 4.04.5 or later")
    boolean allow_mcu4() default false;

    @AttributeDefinition(
            description = "The top speed of the fastest drive, in km/h, to judge acceleration indices",
            min = "1",
            max = "100")
    double drive_speed() default 45;
}
