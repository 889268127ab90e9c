package com.ergolink.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.ergolink.api.Channel;
import com.ergolink.api.Event;
import com.ergolink.api.Kind;
import com.ergolink.api.record.Export;
import com.ergolink.api.record.Format;
import com.ergolink.api.record.Setup;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class TcxExportTest {
    @TempDir
    Path scratch;

    private static List<String> select(Scene scene, String path) throws Exception {
        Document tcx = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(scene.bytes(Export.as(Format.TCX))));
        NodeList nodes = (NodeList) XPathFactory.newInstance().newXPath().evaluate(path, tcx, XPathConstants.NODESET);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> nodes.item(i).getTextContent())
                .toList();
    }

    @Test
    void eachStageIsALapWithItsPoints() throws Exception {
        Scene scene = new Scene(scratch).twoStages();

        assertThat(scene.text(Format.TCX)).startsWith("<?xml ");
        assertThat(select(scene, "//Activity/@Sport | //Creator/Name")).containsExactly("Running", "Ergolink");
        assertThat(select(scene, "//Lap/@StartTime")).containsExactly("2030-01-01T00:00:00Z", "2030-01-01T00:01:00Z");
        assertThat(select(scene, "//Lap/TotalTimeSeconds | //Lap/DistanceMeters"))
                .containsExactly("60", "120", "60", "180");
        assertThat(select(scene, "//Lap/MaximumHeartRateBpm")).containsExactly("159", "220");
        assertThat(select(scene, "//Trackpoint/DistanceMeters"))
                .hasSize(121)
                .startsWith("0", "2")
                .endsWith("300");
        assertThat(select(scene, "//Lap[2]/Track/Trackpoint[1]/*"))
                .containsExactly("2030-01-01T00:01:00Z", "120", "160", "3");
    }

    @Test
    void thePulseIsFromTheDeviceThatWasNamed() throws Exception {
        Scene scene = new Scene(scratch);
        scene.draft
                .attach("bike", Kind.BIKE, Channel.POWER, Channel.HEART_RATE)
                .attach("strap", Kind.RADAR, Channel.HEART_RATE);

        scene.draft
                .sample("bike", Map.of("power", 99.6, "heart_rate", 70.0))
                .sample("strap", Map.of("heart_rate", 140.0));
        scene.finish(Setup.NONE.withMachine("bike").withPulseDevice("strap"));

        assertThat(select(scene, "//Trackpoint/HeartRateBpm | //Trackpoint/Extensions"))
                .containsExactly("140", "100");
    }

    @Test
    void aRecordingOfAWholeLabFollowsTheMachineOnWhichATestRan() throws Exception {
        Scene scene = new Scene(scratch);
        scene.draft.attach("belt", Kind.TREADMILL, Channel.SPEED).attach("bike", Kind.BIKE, Channel.POWER);

        scene.draft.event(Event.STEP, "bike", Map.of("label", "first")).sample("bike", Map.of("power", 50.0));
        scene.draft.at(1).event(Event.STEP, "belt", Map.of("label", "second")).at(2);
        scene.finish(Setup.NONE);

        assertThat(select(scene, "//Activity/@Sport | //Lap/Notes")).containsExactly("Biking", "Stage 1: first");
    }

    @Test
    void theLastLapEndsWhenTheStopBegins() throws Exception {
        Scene scene = new Scene(scratch);
        scene.draft.attach("belt", Kind.TREADMILL, Channel.SPEED);

        scene.draft.event(Event.STEP, "belt", Map.of()).sample("belt", Map.of("speed", 3.0));
        scene.draft.at(5).event(Event.STATE, "belt", Map.of("state", "stopping"));
        scene.draft.at(8).event(Event.END, "belt", Map.of());
        scene.finish(Setup.NONE);

        assertThat(select(scene, "//Lap/TotalTimeSeconds")).containsExactly("5");
    }

    @Test
    void anyTextStaysText() throws Exception {
        Scene scene = new Scene(scratch)
                .twoStages(Setup.NONE.withWorkout(Map.of("name", "</Notes>&\u0001\uFFFF]]>")), Map.of());
        assertThat(select(scene, "//Activity/Notes")).containsExactly("</Notes>&  ]]>");
    }
}
