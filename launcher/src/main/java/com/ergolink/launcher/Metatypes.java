package com.ergolink.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.osgi.framework.Bundle;

/**
 * The settings that bundles define, read from their jars. The Metatype service knows only installed bundles, and a
 * file is to be checked the same way whichever command runs.
 */
final class Metatypes {
    private static final String FOLDER = "OSGI-INF/metatype/";

    private final Map<String, List<Attribute>> definitions = new HashMap<>();
    private final Map<String, String> definitionOfPid = new TreeMap<>();

    private Metatypes() {}

    static Metatypes of(List<Path> jars) throws IOException {
        Metatypes metatypes = new Metatypes();
        for (Path jar : jars) {
            try (ZipFile zip = new ZipFile(jar.toFile())) {
                for (ZipEntry entry : zip.stream().toList()) {
                    if (entry.getName().startsWith(FOLDER) && entry.getName().endsWith(".xml")) {
                        metatypes.read(zip.getInputStream(entry));
                    }
                }
            }
        }
        return metatypes;
    }

    static Metatypes of(Bundle bundle) throws IOException {
        Metatypes metatypes = new Metatypes();
        // Unlike findEntries, this does not resolve the bundle.
        Enumeration<String> paths = bundle.getEntryPaths(FOLDER);
        for (String path : paths == null ? List.<String>of() : Collections.list(paths)) {
            if (path.endsWith(".xml")) {
                metatypes.read(bundle.getEntry(path).openStream());
            }
        }
        return metatypes;
    }

    Set<String> pids() {
        return definitionOfPid.keySet();
    }

    /** Those of a PID, or of the factory whose configuration is named {@code factory~name}. */
    Optional<List<Attribute>> attributes(String pid) {
        return Optional.ofNullable(definitionOfPid.get(pid.replaceFirst("~.+", "~")))
                .map(definitions::get);
    }

    private void read(InputStream source) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try (source) {
            XMLStreamReader xml = factory.createXMLStreamReader(source);
            List<Attribute> attributes = new ArrayList<>();
            List<String> options = new ArrayList<>();
            String pid = "";
            while (xml.hasNext()) {
                if (xml.next() != XMLStreamReader.START_ELEMENT) {
                    continue;
                }
                switch (xml.getLocalName()) {
                    case "OCD" -> {
                        attributes = new ArrayList<>();
                        definitions.put(text(xml, "id"), attributes);
                    }
                    case "AD" -> {
                        options = new ArrayList<>();
                        attributes.add(attribute(xml, options));
                    }
                    case "Option" -> options.add(text(xml, "value"));
                    case "Designate" ->
                        pid = text(xml, "factoryPid").isEmpty() ? text(xml, "pid") : text(xml, "factoryPid") + "~";
                    case "Object" -> definitionOfPid.put(pid, text(xml, "ocdref"));
                    default -> {}
                }
            }
        } catch (XMLStreamException e) {
            throw new IOException("malformed metatype: " + e.getMessage(), e);
        }
    }

    private static Attribute attribute(XMLStreamReader xml, List<String> options) {
        return new Attribute(
                text(xml, "id"),
                text(xml, "type"),
                !text(xml, "cardinality").matches("0?"),
                text(xml, "min"),
                text(xml, "max"),
                options,
                text(xml, "description"));
    }

    private static String text(XMLStreamReader xml, String attribute) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, attribute), "");
    }
}
