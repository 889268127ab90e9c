package com.acme.support;

import com.ergolink.api.Channel;
import com.ergolink.api.Effect;
import com.ergolink.api.Kind;
import com.ergolink.api.coscom4.ServiceAction;
import com.ergolink.api.coscom4.ServiceParameter;
import com.ergolink.api.coscom4.ServiceTable;
import com.ergolink.api.coscom4.ServiceVariable;
import com.ergolink.api.coscom4.VendorService;
import org.osgi.service.component.annotations.Component;

/** An invented harness that takes weight off the runner, as service 7 of a coscom v4 treadmill. */
@Component
public final class BodyWeightSupport implements VendorService {
    @Override
    public ServiceTable table() {
        return ServiceTable.at(7)
                .onlyOn(Kind.TREADMILL)
                .with(new ServiceVariable(
                        0, "SupportedWeight", "What the harness carries", new Channel("supported_weight", "kg")))
                .with(ServiceAction.of(0, "SetSupportedWeight", Effect.MOVES, "Sets what the harness carries")
                        .taking(ServiceParameter.decimal("weight", "kg").within(0, 80))
                        .asIdempotent());
    }
}
