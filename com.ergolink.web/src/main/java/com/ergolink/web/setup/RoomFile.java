package com.ergolink.web.setup;

import com.ergolink.api.PortSpec;
import com.ergolink.api.RefusedException;
import com.ergolink.common.file.WholeFile;
import com.ergolink.common.json.JsonCodec;
import com.ergolink.web.http.HttpJson;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The file {@code room.json} beside the recordings: the ports that were added in the page, and the devices' names. */
public final class RoomFile {
    private final Path file;

    private volatile List<PortSpec> ports = List.of();
    private volatile Map<String, String> names = Map.of();

    /**
     * Reads the file, if it is there.
     *
     * @throws RefusedException if it is damaged
     */
    public RoomFile(Path folder) throws IOException {
        file = folder.resolve("room.json");
        if (!Files.exists(file)) {
            return;
        }
        byte[] content = Files.readAllBytes(file);
        try {
            Map<String, Object> json = HttpJson.readObject(content);
            ports = ((List<?>) json.getOrDefault("ports", List.of()))
                    .stream().map(port -> PortSpec.parse(String.valueOf(port))).toList();
            Map<String, String> read = new TreeMap<>();
            ((Map<?, ?>) json.getOrDefault("names", Map.of()))
                    .forEach((device, name) -> read.put(String.valueOf(device), String.valueOf(name)));
            names = read;
        } catch (IOException | ClassCastException | RefusedException e) {
            throw new RefusedException(
                    file + " is damaged: correct it, or delete it and add the ports and names again in the page", e);
        }
    }

    List<PortSpec> ports() {
        return ports;
    }

    Map<String, String> names() {
        return names;
    }

    synchronized void savePorts(List<PortSpec> changed) throws IOException {
        write(changed, names);
        ports = List.copyOf(changed);
    }

    synchronized void saveNames(Map<String, String> changed) throws IOException {
        write(ports, changed);
        names = Map.copyOf(changed);
    }

    private void write(List<PortSpec> somePorts, Map<String, String> someNames) throws IOException {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("ports", somePorts.stream().map(PortSpec::toString).toList());
        json.put("names", new TreeMap<>(someNames));
        byte[] content = JsonCodec.FILES.document(json).getBytes(StandardCharsets.UTF_8);
        WholeFile.write(file, out -> out.write(content));
    }
}
