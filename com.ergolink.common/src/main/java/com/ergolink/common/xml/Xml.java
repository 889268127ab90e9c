package com.ergolink.common.xml;

import com.ergolink.common.text.Unreadable;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks XML from outside: no document type, no entities, and bounded depth. Names come in lower case. */
public final class Xml {
    private static final int MAX_DEPTH = 32;

    /** An element, with the line on which its start tag ends. */
    public record Element(String name, String parent, Map<String, String> attributes, int line) {
        public Optional<String> get(String attribute) {
            return Optional.ofNullable(attributes.get(attribute)).filter(value -> !value.isBlank());
        }
    }

    /** Hears of each element when it ends, so children come before their parent. */
    public interface Visitor {
        void visit(Element element, String text);
    }

    private Xml() {}

    /**
     * Visits every element.
     *
     * @param malformed words the refusal of a line that is not well-formed
     */
    public static void walk(String xml, Function<Integer, RuntimeException> malformed, Visitor visitor) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        if (xml.contains("<!DOCTYPE")) {
            throw new Unreadable("a DOCTYPE is not allowed, since XML entities are off: remove it");
        }
        try {
            walk(factory.createXMLStreamReader(new StringReader(xml)), visitor);
        } catch (XMLStreamException e) {
            throw malformed.apply(e.getLocation() == null ? 0 : e.getLocation().getLineNumber());
        }
    }

    private static void walk(XMLStreamReader reader, Visitor visitor) throws XMLStreamException {
        Deque<Element> open = new ArrayDeque<>();
        StringBuilder text = new StringBuilder();
        while (reader.hasNext()) {
            switch (reader.next()) {
                case XMLStreamConstants.START_ELEMENT -> {
                    if (open.size() == MAX_DEPTH) {
                        throw new Unreadable("the XML is nested more than " + MAX_DEPTH + " deep, which is the limit");
                    }
                    open.push(
                            element(reader, open.isEmpty() ? "" : open.element().name()));
                    text.setLength(0);
                }
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> text.append(reader.getText());
                case XMLStreamConstants.END_ELEMENT -> {
                    visitor.visit(open.pop(), text.toString());
                    text.setLength(0);
                }
                default -> {}
            }
        }
    }

    private static Element element(XMLStreamReader reader, String parent) {
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            attributes.put(reader.getAttributeLocalName(i).toLowerCase(Locale.ROOT), reader.getAttributeValue(i));
        }
        return new Element(
                reader.getLocalName().toLowerCase(Locale.ROOT),
                parent,
                attributes,
                reader.getLocation().getLineNumber());
    }
}
