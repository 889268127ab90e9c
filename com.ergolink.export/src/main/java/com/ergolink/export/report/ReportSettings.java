package com.ergolink.export.report;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.metatype.annotations.Option;

/** What a lab puts on its reports. */
@ObjectClassDefinition(name = "Ergolink reports")
public @interface ReportSettings {
    @AttributeDefinition(description = "The lab's name, at the head of each report.", required = false)
    String lab_name() default "";

    @AttributeDefinition(description = "A line below the name, such as the address.", required = false)
    String lab_address() default "";

    @AttributeDefinition(
            description = "The path of the lab's logo: a PNG, JPEG or SVG file of at most 1 MB.",
            required = false)
    String logo() default "";

    @AttributeDefinition(description = "The examiner of tests that name none.", required = false)
    String examiner() default "";

    @AttributeDefinition(
            description = "The language of a report for which none is asked.",
            options = {@Option(value = "en"), @Option(value = "de")},
            required = false)
    String language() default "en";
}
