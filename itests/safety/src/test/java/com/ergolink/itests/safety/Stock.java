package com.ergolink.itests.safety;

import com.ergolink.api.driver.DeviceDriver;
import com.ergolink.api.sim.Simulator;
import com.ergolink.coscom2.Coscom2Driver;
import com.ergolink.coscom3.Coscom3Driver;
import com.ergolink.coscom4.Coscom4Driver;
import com.ergolink.daum.DaumDriver;
import com.ergolink.sim.Catalogue;
import com.ergolink.symeo.SymeoDriver;
import com.ergolink.testkit.Bench;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** The five drivers, on one bench. */
final class Stock {
    static final Map<String, Supplier<DeviceDriver>> DRIVERS = new TreeMap<>(Map.of(
            "coscom2", Coscom2Driver::new,
            "coscom3", Coscom3Driver::new,
            "coscom4", Coscom4Driver::new,
            "daum", DaumDriver::new,
            "symeo", SymeoDriver::new));

    private Stock() {}

    static Bench bench(String model) {
        return bench(Catalogue.create(model, Bench.START));
    }

    static Bench bench(Simulator device) {
        return Bench.of(device, DRIVERS.values().stream().map(Supplier::get).toArray(DeviceDriver[]::new));
    }

    static String driverOf(String model) {
        return model.split("[-,]", -1)[0];
    }
}
