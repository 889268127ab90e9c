package com.ergolink.itests.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.LIST;
import static org.assertj.core.api.InstanceOfAssertFactories.MAP;

import com.ergolink.api.sim.Journal;
import com.ergolink.api.sim.Model;
import com.ergolink.api.sim.Simulation;
import com.ergolink.api.sim.Simulator;
import com.ergolink.sim.Catalogue;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What scripts depend on: the JSON, the exit statuses, and one line for each kind of bad input. */
class ContractTest extends Room {
    @Test
    void oneScanNamesEveryModel() throws Exception {
        List<String> models =
                new ArrayList<>(Catalogue.models().stream().map(Model::name).toList());
        models.addAll(List.of(
                "coscom2-treadmill,version=2.01,unknown=silence",
                "coscom2-treadmill,version=2.01,unknown=nak",
                "coscom2-treadmill,version=2.01,unknown=ack",
                "coscom2-treadmill,version=2.01",
                "coscom2-treadmill,version=1.20",
                "coscom3-treadmill,baud=9600,checksum=on",
                "symeo,baud=9600",
                "symeo,baud=19200",
                "symeo,baud=38400,trickle=on"));
        List<Simulation> devices = new ArrayList<>();
        for (String model : models) {
            devices.add(plugIn(model));
        }
        List<?> found = (List<?>) start("scan --json"
                        + devices.stream().map(each -> " --port " + each.port()).collect(Collectors.joining()))
                .exits(0)
                .document();
        assertThat(found).hasSameSizeAs(models);
        for (int i = 0; i < models.size(); i++) {
            Simulation device = devices.get(i);
            assertThat(found.get(i))
                    .as(models.get(i))
                    .asInstanceOf(MAP)
                    .containsEntry("port", device.port())
                    .containsEntry("driver", models.get(i).split("[-,]", -1)[0])
                    .containsEntry("baud", device.with(Simulator::baud))
                    .containsKeys("kind", "protocol", "serial", "firmware");
            assertThat(faults(device)).isEmpty();
            assertThat(device.journal().entries(Journal.Type.SETTING, Journal.Type.LOAD))
                    .isEmpty();
        }
    }

    @Test
    void callListsAsksAndStopsAtItsEnd() throws Exception {
        Simulation belt = plugIn("coscom4-treadmill");
        String call = "call --port " + belt.port() + ",driver=coscom4 ";
        assertThat(start(call + "GetSpeedRange --json").exits(0).document())
                .isEqualTo(Map.of("operation", "GetSpeedRange", "values", Map.of("min", 0.0, "max", 6.11)));
        assertThat(start(call.strip()).exits(0).output()).contains("SetSpeed", "A4");
        assertThat(start(call + "SetSpeed 1 0.2").exits(2).errors()).contains("--yes");
        assertThat(start(call + "SetSpeed 7 0.2 --yes").exits(2).errors()).contains("22 km/h");
        assertThat(belt.journal().count(Journal.Type.CONTROL_REQUEST)).isZero();
        start(call + "SetSpeed 1 0.2 --yes").exits(0);
        assertThat(belt.journal().entries(Journal.Type.LOAD, Journal.Type.STOP))
                .extracting(Journal.Entry::what)
                .containsExactly("SetSpeed 1.00 0.20", "Stop");
    }

    @Test
    void monitorDriversAndWorkoutsPrintTheirJson() throws Exception {
        Launch monitor = start("monitor --json --for 1s --port "
                        + plugIn("daum-bike,pulse=off").port())
                .exits(0);
        assertThat(monitor.lines("attached").get(0)).containsKeys("device", "t", "port", "driver", "version");
        assertThat(monitor.lines("sample").get(0))
                .containsEntry("device", "bike-1")
                .extractingByKey("values", MAP)
                .containsEntry("heart_rate", null);
        assertThat(start("drivers --json").exits(0).document())
                .asInstanceOf(LIST)
                .hasSize(5)
                .allSatisfy(driver ->
                        assertThat(driver).asInstanceOf(MAP).containsKeys("driver", "bundle", "version", "file"));
        assertThat(start("workout show bruce --json").exits(0).document())
                .asInstanceOf(MAP)
                .containsEntry("name", "Bruce")
                .containsEntry("duration", 1260);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | no such port      | scan --port ./missing
            2 | no model          | simulate coscom5 --pty belt
            2 | table.csv         | run table.csv --port ./missing --out out --yes
            """)
    void badInputGetsOneLine(int status, String words, String line) throws Exception {
        Files.writeString(folder.resolve("table.csv"), "duration,speed\n60,8\n");
        assertThat(start(line).exits(status).errors().lines())
                .singleElement()
                .asString()
                .contains(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            daum-run                       | duration,speed (km/h),grade (%) / 60,8,2 | grade
            coscom4-treadmill              | duration,speed (km/h) / 60,8 / 60,23     | 22 km/h
            coscom2-treadmill,version=1.20 | duration,speed (km/h) / 60,8             | --allow-no-failsafe
            """)
    void whatAMachineCannotSafelyDoIsRefusedBeforeAnythingMoves(String model, String table, String words)
            throws Exception {
        Simulation machine = plugIn(model);
        assertThat(run(table, machine, "").exits(2).errors()).contains(words);
        assertThat(machine.journal()
                        .entries(Journal.Type.CONTROL_REQUEST, Journal.Type.FAILSAFE_SET, Journal.Type.LOAD))
                .isEmpty();
        assertThat(folder.resolve("out")).doesNotExist();
    }
}
