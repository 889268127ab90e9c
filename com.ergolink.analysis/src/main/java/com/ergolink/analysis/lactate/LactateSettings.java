package com.ergolink.analysis.lactate;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.metatype.annotations.Option;

/** Which of the methods a lab goes by. The options let a settings file be checked before anything runs. */
@ObjectClassDefinition(name = "Ergolink lactate", description = "The methods that the zones and the report use")
@interface LactateSettings {
    @AttributeDefinition(
            description = "The method for the first threshold",
            options = {
                @Option(value = "obla-2.0"),
                @Option(value = "obla-2.5"),
                @Option(value = "obla-3.0"),
                @Option(value = "obla-3.5"),
                @Option(value = "obla-4.0"),
                @Option(value = "baseline+0.5"),
                @Option(value = "baseline+1.0"),
                @Option(value = "baseline+1.5"),
                @Option(value = "dmax"),
                @Option(value = "mod-dmax"),
                @Option(value = "exp-dmax"),
                @Option(value = "log-log"),
                @Option(value = "log-poly-mod-dmax"),
                @Option(value = "log-exp-mod-dmax"),
                @Option(value = "ltp1"),
                @Option(value = "ltp2"),
                @Option(value = "lt-ratio"),
                @Option(value = "iat")
            })
    String lt1() default "baseline+0.5";

    @AttributeDefinition(
            description = "The method for the second threshold",
            options = {
                @Option(value = "obla-2.0"),
                @Option(value = "obla-2.5"),
                @Option(value = "obla-3.0"),
                @Option(value = "obla-3.5"),
                @Option(value = "obla-4.0"),
                @Option(value = "baseline+0.5"),
                @Option(value = "baseline+1.0"),
                @Option(value = "baseline+1.5"),
                @Option(value = "dmax"),
                @Option(value = "mod-dmax"),
                @Option(value = "exp-dmax"),
                @Option(value = "log-log"),
                @Option(value = "log-poly-mod-dmax"),
                @Option(value = "log-exp-mod-dmax"),
                @Option(value = "ltp1"),
                @Option(value = "ltp2"),
                @Option(value = "lt-ratio"),
                @Option(value = "iat")
            })
    String lt2() default "log-poly-mod-dmax";

    @AttributeDefinition(
            description = "Further methods for the report's first page",
            options = {
                @Option(value = "obla-2.0"),
                @Option(value = "obla-2.5"),
                @Option(value = "obla-3.0"),
                @Option(value = "obla-3.5"),
                @Option(value = "obla-4.0"),
                @Option(value = "baseline+0.5"),
                @Option(value = "baseline+1.0"),
                @Option(value = "baseline+1.5"),
                @Option(value = "dmax"),
                @Option(value = "mod-dmax"),
                @Option(value = "exp-dmax"),
                @Option(value = "log-log"),
                @Option(value = "log-poly-mod-dmax"),
                @Option(value = "log-exp-mod-dmax"),
                @Option(value = "ltp1"),
                @Option(value = "ltp2"),
                @Option(value = "lt-ratio"),
                @Option(value = "iat")
            })
    String[] report() default {"obla-4.0"};

    @AttributeDefinition(
            description = "How many training zones are shown",
            options = {@Option(value = "3"), @Option(value = "5")})
    int zones() default 5;
}
